
/* Reading the file of tables. Its numbers have their highest byte first. */

static int yyn_read_number(FILE *file, int bytes, uint32_t *number) {
    int byte = 0;
    for (*number = 0; bytes > 0 && (byte = getc(file)) != EOF; bytes--) *number = *number << 8 | (uint32_t)byte;
    return byte != EOF;
}

/* A pipe cannot seek. */
static int yyn_pass_over(FILE *file, uint32_t bytes) {
    while (bytes > 0 && getc(file) != EOF) bytes--;
    return bytes == 0;
}

/* Moves to the tables of the set with a name. Files of several scanners may have been joined. */
static int yyn_find_set(FILE *file, const char *name) {
    uint32_t magic, header_size, set_size, flags, read;
    while (yyn_read_number(file, 4, &magic) && magic == yyn_STORED_MAGIC && yyn_read_number(file, 4, &header_size) &&
           yyn_read_number(file, 4, &set_size) && yyn_read_number(file, 2, &flags)) {
        const char *rest = name;
        int byte, is_same = 1;
        /* The version comes before the name. */
        for (read = 15; (byte = getc(file)) > 0;) read++;
        do {
            byte = getc(file), read++;
            is_same = is_same && byte == (unsigned char)*rest++;
        } while (byte > 0);
        if (read > header_size || header_size > set_size) return 0;
        if (!yyn_pass_over(file, (is_same ? header_size : set_size) - read)) return 0;
        if (is_same) return 1;
    }
    return 0;
}

/* Reads the set's table, to `entries` if there are any. Returns whether it is this very scanner's. */
static int yyn_read_set(FILE *file, uint32_t *entries) {
    uint32_t length, entry, sum = 0, at;
    if (!yyn_pass_over(file, 8) || !yyn_read_number(file, 4, &length) || length != yyn_STORED_LENGTH) return 0;
    for (at = 0; at < length; at++) {
        if (!yyn_read_number(file, 4, &entry)) return 0;
        if (entries) entries[at] = entry;
        sum = (sum ^ entry) * yyn_STORED_FACTOR + 1;
    }
    return sum == yyn_STORED_SUM && yyn_pass_over(file, length % 2 ? 0 : 4);
}
