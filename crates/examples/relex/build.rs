use nerode::lexer::{RuleBuilder as Rule, SpecBuilder};

const KEYWORDS: [&str; 4] = ["If", "Else", "Let", "While"];

fn main() -> Result<(), nerode::Error> {
    let spec = SpecBuilder::new()
        .skip_bom()
        .merge_errors()
        .rule(Rule::regex("Field", r"(?<=\.)[a-z]+").doc("A word after a dot, which is never a keyword."))
        .rules(KEYWORDS.map(|name| Rule::text(name, name.to_lowercase())))
        .rules([
            Rule::regex("Name", "[a-z]+"),
            Rule::regex("Number", r"[0-9]+(\.(?![.a-z])[0-9]*)?"),
            Rule::regex("String", r#""[^"]*""#),
            Rule::regex("Mark", r"\.\.?|[-+*/=;]"),
            Rule::regex("Space", r"\s+").skip(),
            Rule::text("Comment", "/*").modes(["*"]).push("comment"),
            Rule::text("Comment", "*/").modes(["comment"]).pop(),
            Rule::regex("Comment", r"(?:(?!/\*|\*/).)+|\n").modes(["comment"]),
            Rule::at_end("Error").modes(["comment"]),
            Rule::at_end("End"),
        ]);
    nerode::Builder::from_spec("script", &spec).deny_findings(true).build()
}
