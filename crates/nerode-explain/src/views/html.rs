//! A story as one page, with its script, styles and pictures inside.

use nerode_automata::Limit;
use nerode_text::{Error, visible};

use super::{json, text};
use crate::story::Story;

/// The script that shows a story in the elements of [`VIEW`].
const PLAYER: &str = concat!(
    "\"use strict\";\n",
    include_str!("../../page/dom.js"),
    include_str!("../../page/figures.js"),
    include_str!("../../page/legend.js"),
    include_str!("../../page/runner.js"),
    include_str!("../../page/panels.js"),
    include_str!("../../page/practice.js"),
    include_str!("../../page/player.js"),
    include_str!("../../page/print.js"),
);
const VIEW: &str = include_str!("../../page/view.html");

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The content of the element `#figures`.
pub(crate) fn figures(story: &Story) -> Result<String, Error> {
    let mut figures = String::new();
    for figure in &story.figures {
        let (title, svg) = (escaped(&figure.title), figure.picture.to_inline_svg(&story.limits)?);
        figures.push_str(&format!("<figure hidden><figcaption>{title}</figcaption><div class=\"scroll\" tabindex=\"0\" role=\"img\" aria-label=\"{title}\">{svg}</div></figure>\n"));
        story.limits.check(Limit::Memory, 2 * figures.len())?;
    }
    Ok(figures)
}

pub(crate) fn render(story: &Story) -> Result<String, Error> {
    let page = format!(
        include_str!("../../page/page.html"),
        title = escaped(story.title),
        subject = escaped(&visible(&story.subject)),
        style = concat!(
            include_str!("../../page/theme.css"),
            include_str!("../../page/view.css"),
            include_str!("../../page/page.css")
        ),
        view = VIEW.replacen("<!-- figures -->", &figures(story)?, 1),
        text = escaped(&text::render(story)),
        // Without a `<`, nothing in the data can end its element.
        story = json::for_page(story).to_string().replace('<', "\\u003c"),
        script = [PLAYER, include_str!("../../page/page.js")].concat(),
    );
    story.limits.check(Limit::OutputSize, page.len())?;
    Ok(page)
}
