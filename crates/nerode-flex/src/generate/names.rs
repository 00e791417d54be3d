//! What depends on the kind of scanner and its prefix: the skeleton's words, global names, and accessors.

use crate::Options;

const ALLOCATORS: &str = "yyalloc yyrealloc yyfree";
const FUNCTIONS: &str = "yylex yyrestart yywrap yylex_init yylex_init_extra yylex_destroy yy_create_buffer \
    yy_delete_buffer yy_flush_buffer yy_switch_to_buffer yypush_buffer_state yypop_buffer_state yy_scan_buffer \
    yy_scan_bytes yy_scan_string yy_init_buffer yy_load_buffer_state yyensure_buffer_stack yytables_fload yytables_destroy";
const VARIABLES: &str = "yyin yyout yytext yyleng yylineno yy_flex_debug";

/// The end of an accessor's name, its type, and its variable.
const ACCESSORS: [(&str, &str, &str); 10] = [
    ("debug", "int ", "yy_flex_debug"),
    ("in", "FILE *", "yyin"),
    ("out", "FILE *", "yyout"),
    ("text", "char *", "yytext"),
    ("leng", "int ", "yyleng"),
    ("lineno", "int ", "yylineno"),
    ("column", "int ", "yycolumn"),
    ("extra", "YY_EXTRA_TYPE ", "yyextra"),
    ("lval", "YYSTYPE *", "yylval"),
    ("lloc", "YYLTYPE *", "yylloc"),
];

/// The skeleton's words and what they stand for, in the order in which they are replaced.
pub(super) fn words(options: &Options) -> Vec<(&'static str, String)> {
    let choose = |option: &str, on: &str, off: &str| (if options.has(option) { on } else { off }).to_owned();
    let parameters = [
        ("bison-bridge", "YYSTYPE *yylval_param"),
        ("bison-locations", "YYLTYPE *yylloc_param"),
        ("reentrant", "yyscan_t yyscanner"),
    ];
    let parameters: Vec<&str> =
        parameters.into_iter().filter(|it| options.has(it.0)).map(|it| it.1).collect();
    let guts = "    struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;\n    (void)yyg;\n";
    vec![
        ("YYLEX_PARAMETERS", if parameters.is_empty() { "void".to_owned() } else { parameters.join(", ") }),
        (", LAST_PARAMETER", choose("reentrant", ", yyscan_t yyscanner", "")),
        (", LAST_ARGUMENT", choose("reentrant", ", yyscanner", "")),
        ("ONLY_PARAMETER", choose("reentrant", "yyscan_t yyscanner", "void")),
        ("ONLY_ARGUMENT", choose("reentrant", "yyscanner", "")),
        ("    USE_GUTS;\n", choose("reentrant", guts, "")),
        ("SELF.", choose("reentrant", "yyg->", "")),
        ("STORAGE ", choose("reentrant", "    ", "static ")),
        ("INTERNAL ", choose("c++", "", "static ")),
        (" CLASS::", choose("c++", " yyFlexLexer::", " ")),
        ("STREAM ", choose("c++", "std::istream &", "FILE *")),
        ("FILE_OF(yyin)", choose("c++", "yyin.rdbuf()", "yyin")),
        ("FILE_OF(yy_file)", choose("c++", "yy_file.rdbuf()", "yy_file")),
        ("PREFIXED_YYWRAP", format!("{}wrap", options.prefix())),
        ("PREFIXED_YYTABLES", format!("{}tables", options.prefix())),
        ("CHOSEN_CLASS", options.value("yyclass").unwrap_or_default().to_owned()),
        ("CHOSEN_EXTRA_TYPE", options.value("extra-type").unwrap_or_default().to_owned()),
    ]
}

/// The global names that take the prefix, each with what it becomes.
pub(super) fn renames(options: &Options) -> Vec<(String, String)> {
    let lists: &[&str] = match (options.has("c++"), options.has("reentrant")) {
        _ if options.prefix() == "yy" => return Vec::new(),
        (true, _) => &["yyFlexLexer", ALLOCATORS],
        (_, true) => &[ALLOCATORS, FUNCTIONS],
        _ => &[ALLOCATORS, FUNCTIONS, VARIABLES],
    };
    let accessors = ACCESSORS.iter().filter(|_| !options.has("c++"));
    let accessors = accessors.flat_map(|(name, ..)| [format!("yyget_{name}"), format!("yyset_{name}")]);
    let names = lists.iter().flat_map(|list| list.split_whitespace()).map(str::to_owned).chain(accessors);
    names.map(|name| (name.clone(), format!("{}{}", options.prefix(), &name[2..]))).collect()
}

/// The signature and body of each accessor.
pub(super) fn accessors(options: &Options) -> Vec<(String, String)> {
    let (is_reentrant, mut functions) = (options.has("reentrant"), Vec::new());
    for (name, kind, variable) in ACCESSORS {
        let exists = match name {
            "column" | "extra" => is_reentrant,
            "lval" => is_reentrant && options.has("bison-bridge"),
            "lloc" => is_reentrant && options.has("bison-locations"),
            _ => true,
        };
        let is_in_buffer = is_reentrant && matches!(name, "lineno" | "column");
        let guard = |then: &str| {
            if is_in_buffer { format!("    if (!YY_CURRENT_BUFFER) {then};\n") } else { String::new() }
        };
        if exists && options.has(&format!("yyget_{name}")) {
            let body = format!("{}    return {variable};", guard("return 0"));
            functions.push((format!("{kind}yyget_{name}(ONLY_PARAMETER)"), body));
        }
        if exists && !matches!(name, "text" | "leng") && options.has(&format!("yyset_{name}")) {
            let refusal = format!("YY_FATAL_ERROR(\"yyset_{name} called with no buffer\")");
            let body = format!("{}    {variable} = yy_value;", guard(&refusal));
            functions.push((format!("void yyset_{name}({kind}yy_value, LAST_PARAMETER)"), body));
        }
    }
    functions
}
