/* What other files need to call the scanner. */
#ifndef yyHEADER_H
#define yyHEADER_H 1
INSERT(top)
#if WITH_CLASS
#undef yyFlexLexer
INSERT(renames)
#endif
#include "types.h"
#include "buffer_interface.h"

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
INSERT(conditions)
#endif
#include "scanner_interface.h"

#if !WITH_CLASS
#ifndef YY_DECL
extern int yylex(YYLEX_PARAMETERS);
#endif
#endif
#endif
