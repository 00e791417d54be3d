
#if WITH_CLASS
#include <FlexLexer.h>
#else
void yyrestart(FILE *, LAST_PARAMETER);
YY_BUFFER_STATE yy_create_buffer(FILE *, int, LAST_PARAMETER);
void yy_switch_to_buffer(YY_BUFFER_STATE, LAST_PARAMETER);
void yy_flush_buffer(YY_BUFFER_STATE, LAST_PARAMETER);
void yy_delete_buffer(YY_BUFFER_STATE, LAST_PARAMETER);
void yypush_buffer_state(YY_BUFFER_STATE, LAST_PARAMETER);
void yypop_buffer_state(ONLY_PARAMETER);
YY_BUFFER_STATE yy_scan_string(const char *, LAST_PARAMETER);
YY_BUFFER_STATE yy_scan_bytes(const char *, int, LAST_PARAMETER);
YY_BUFFER_STATE yy_scan_buffer(char *, yy_size_t, LAST_PARAMETER);
#endif
void *yyalloc(yy_size_t, LAST_PARAMETER);
void *yyrealloc(void *, yy_size_t, LAST_PARAMETER);
void yyfree(void *, LAST_PARAMETER);

#if !WITH_REENTRANT && !WITH_CLASS
extern FILE *yyin, *yyout;
extern int yyleng, yylineno;
#if WITH_ARRAY
extern char yytext[];
#else
extern char *yytext;
#endif
#endif
#if !WITH_YYWRAP && !WITH_CLASS
#define YY_SKIP_YYWRAP
#ifndef PREFIXED_YYWRAP
#define PREFIXED_YYWRAP(ONLY_ARGUMENT) (1)
#endif
#endif
