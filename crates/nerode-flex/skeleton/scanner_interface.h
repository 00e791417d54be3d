
#if !WITH_UNISTD
#define YY_NO_UNISTD_H 1
#endif
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#if WITH_EXTRA_TYPE
/* Another scanner's header may have set it. */
#undef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE CHOSEN_EXTRA_TYPE
#else
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif
#endif

#if !WITH_CLASS
#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C"
#endif
int yywrap(ONLY_PARAMETER);
#endif
#if WITH_REENTRANT
int yylex_init(yyscan_t *);
int yylex_init_extra(YY_EXTRA_TYPE, yyscan_t *);
#endif
int yylex_destroy(ONLY_PARAMETER);
#if WITH_TABLES_FILE
int yytables_fload(FILE *, LAST_PARAMETER);
int yytables_destroy(ONLY_PARAMETER);
#endif
INSERT(accessor_declarations)
#endif
