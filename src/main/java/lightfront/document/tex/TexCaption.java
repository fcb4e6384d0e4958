package lightfront.document.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import lightfront.document.Remark;
import lightfront.document.TexInput;
import lightfront.document.TexText;
import lightfront.document.TexToken;
import lightfront.document.TexToken.Kind;

/** Reads a caption: its text, its label, its footnotes, and the table that it says this one is the same as. */
final class TexCaption {
    private TexCaption() {}

    /** Gives them to the float that the caption stands in. */
    static void read(TexToken command, List<TexToken> content, TexFloat here, TexOutline outline) {
        List<String> references = new ArrayList<>();
        TexInput each = TexInput.of(content);
        while (each.hasNext()) {
            TexToken token = each.next();
            if (token.is(Kind.COMMAND, "label")) {
                here.label(TexInput.literal(each.argument()));
            } else if (token.is(Kind.COMMAND) && token.text().matches("(auto|c|C)?ref")) {
                references.add(TexInput.literal(each.argument()));
            }
        }
        TexText text = new TexText();
        String caption = text.of(content);
        if (!references.isEmpty() && outline.hasLabel(references.get(0)) && Remark.refersToAnotherTable(caption)) {
            here.sameAs(references.get(0));
            caption = caption.replaceFirst("\\?", Matcher.quoteReplacement("'" + references.get(0) + "'"));
        }
        here.caption(new Remark(Remark.Kind.CAPTION, command.line(), caption));
        text.footnotes().forEach(note -> here.note(new Remark(note.kind(), note.line(), note.text())));
    }
}
