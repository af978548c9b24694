package org.inkwright.cli.internal.html;

import java.util.List;
import java.util.stream.Collectors;

/** Builds a page from top to bottom. */
public final class Page {
  private static final String STYLE =
      """
      body{font:15px/1.5 system-ui,sans-serif;color:#1c2330;background:#fff;max-width:900px;margin:2em auto;padding:0 1em}
      h2{font-size:1.15em;margin:2em 0 .4em}p{overflow-wrap:anywhere}
      table{border-collapse:collapse;font-variant-numeric:tabular-nums;display:block;overflow-x:auto}
      th,td{padding:.15em .7em;text-align:right;border-bottom:1px solid #dde2ea;white-space:nowrap}
      th:first-child,td:first-child{text-align:left;padding-left:0}
      svg{max-width:100%;height:auto;font-size:12px;fill:#1c2330}
      .grid{stroke:#dde2ea}.bar,.point{fill:#2563a8}.point{stroke:#2563a8;stroke-width:2}.hollow{fill:#fff}
      .line{fill:none;stroke:#2563a8;stroke-width:1.6}.dashed{stroke:#c2410c;stroke-dasharray:4 3}
      .title{font-weight:600}.middle{text-anchor:middle}.end{text-anchor:end}
      """;

  private final StringBuilder html = new StringBuilder();

  /** Starts a page. */
  public Page(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    html.append("<meta name=\"viewport\" content=\"width=device-width\">\n");
    html.append(element("title", title))
        .append("<style>")
        .append(STYLE)
        .append("</style>\n")
        .append(element("h1", title));
  }

  /** Starts a section. */
  public Page heading(String text) {
    html.append(element("h2", text));
    return this;
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    html.append(element("p", text));
    return this;
  }

  /** Adds a table whose first row holds the headings. */
  public Page table(List<List<String>> rows) {
    html.append("<table>");
    for (int row = 0; row < rows.size(); row++) {
      String tag = row == 0 ? "th" : "td";
      html.append(
          rows.get(row).stream()
              .map(cell -> element(tag, cell))
              .collect(Collectors.joining("", "<tr>", "</tr>")));
    }
    html.append("</table>\n");
    return this;
  }

  /** Adds plots, side by side as far as they fit. */
  public Page figures(List<Plot> plots) {
    html.append(
        plots.stream().map(Plot::toSvg).collect(Collectors.joining("\n", "<div>", "</div>\n")));
    return this;
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
  }

  @Override
  public String toString() {
    return html + "</html>\n";
  }
}
