#include "lexer.h"
#include "worker.h"

/* Each action moves this past its token. */
size_t offset;

digest scan(uint8_t *text, size_t length, digest sum) {
    FILE *file = fmemopen(text, length, "r");
    offset = 0;
    yyrestart(file);
    for (int code; (code = yylex()) != 0;) sum = add(sum, code - 1, offset - yyleng, offset);
    fclose(file);
    return sum;
}
