package lightfront.audit.golden;

import java.util.Arrays;
import java.util.List;
import lightfront.document.Source;

/**
 * What a golden folder says about itself in about.txt: its first paragraph is the title of the report, and the others
 * are the conclusions.
 */
public record About(String title, List<String> conclusions) {
    static About read(Source source) {
        List<String> paragraphs = Arrays.stream(source.text().split("\\R\\h*\\R", -1))
                .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
        if (paragraphs.isEmpty()) {
            throw source.error("the file is empty; its first paragraph is the title of the report");
        }
        return new About(paragraphs.get(0), paragraphs.subList(1, paragraphs.size()));
    }
}
