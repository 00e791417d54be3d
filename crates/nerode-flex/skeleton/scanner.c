INSERT(top)
INSERT(renames)
#include "types.h"
#include "buffer_interface.h"
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Waggregate-return"
#endif
INSERT(automaton)
#include "search.h"
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
#if WITH_TABLES_FILE
#include "stored_tables.h"
#endif
#include "actions.h"
#if !WITH_REENTRANT && !WITH_CLASS
#include "globals.c"
#endif
INSERT(prologue)

INSERT(conditions)
#if WITH_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif
#include "scanner_interface.h"
#if WITH_REENTRANT
#include "guts.h"
#endif
#include "defaults.h"
#include "yylex.c"
#include "input.c"
#include "buffers.c"
#if WITH_STACK || WITH_CLASS
#include "conditions.c"
#endif
#if WITH_CLASS
#include "class.cc"
#else
#include "strings.c"
INSERT(accessors)
#include "lifetime.c"
#endif
#include "memory.c"
#include "epilogue.h"
INSERT(epilogue)
