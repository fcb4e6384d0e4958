package lightfront.document.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lightfront.document.Limits;
import lightfront.document.Markup;
import lightfront.document.ReadFault;
import lightfront.document.Source;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML from the parser's events, so that no tag builds an object and every number keeps its digits. */
public final class YamlTree {
    /** "dependent_variables:" at the start of a line. */
    private static final Pattern HEP_DATA = Pattern.compile("(?m)^(in)?dependent_variables:");

    private static final String MERGE = "<<";

    private record Anchored(Tree tree, long nodes) {}

    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private long nodes;

    private YamlTree(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(1 << 16)
                .build();
        this.events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    public static boolean recognises(Source source) {
        return source.name().matches("(?i).*\\.ya?ml")
                || HEP_DATA.matcher(source.text()).find();
    }

    public static Tree read(String text) {
        List<Tree.Field> parts = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith("#")) {
                parts.add(new Tree.Field("", new Tree.Leaf(i + 1, lines.get(i).substring(1))));
            }
        }
        try {
            YamlTree reader = new YamlTree(text);
            while (reader.events.hasNext()) {
                Event event = reader.events.next();
                if (event instanceof NodeEvent) {
                    parts.add(new Tree.Field("", reader.node(event, 0)));
                }
            }
            return new Tree.Fields(1, parts);
        } catch (MarkedYamlEngineException malformed) {
            throw new ReadFault(
                    malformed.getProblemMark().map(Mark::getLine).orElse(0) + 1,
                    "the YAML is damaged: " + Markup.trimmed(malformed.getProblem()));
        } catch (YamlEngineException malformed) {
            throw new ReadFault(0, "the YAML is damaged: " + Markup.trimmed(String.valueOf(malformed.getMessage())));
        }
    }

    private Tree node(Event event, int depth) {
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        Limits.requireDepth(depth, "lists", line);
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), line);
        }
        long before = nodes++;
        Tree tree;
        if (event instanceof ScalarEvent scalar) {
            tree = new Tree.Leaf(line, scalar.isPlain() ? meaning(scalar.getValue()) : scalar.getValue());
        } else {
            List<Tree> children = new ArrayList<>();
            for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
                children.add(node(next, depth + 1));
            }
            tree = event.getEventId() == Event.ID.MappingStart
                    ? fields(line, children)
                    : new Tree.Items(line, children);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(tree, nodes - before)));
        return tree;
    }

    /** YAML's own words for a missing value, NaN and infinity, as other files write them. */
    private static String meaning(String plain) {
        if (plain.matches("~|null|Null|NULL")) {
            return "";
        }
        return plain.matches("\\.(nan|NaN|NAN)|[-+]?\\.(inf|Inf|INF)") ? plain.replace(".", "") : plain;
    }

    private Tree aliased(String name, int line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new ReadFault(line, "the alias " + Markup.quoted(name) + " has no finished anchor");
        }
        nodes += anchored.nodes();
        Limits.require(++aliases, Limits.ALIASES, "aliases", line);
        Limits.require(nodes, Limits.CELLS, "values behind aliases", line);
        return anchored.tree();
    }

    private Tree fields(int line, List<Tree> children) {
        List<Tree.Field> fields = new ArrayList<>();
        for (int i = 0; i + 1 < children.size(); i += 2) {
            if (!(children.get(i) instanceof Tree.Leaf name)) {
                throw new ReadFault(children.get(i).line(), "a key of the YAML is not a plain name");
            }
            fields.add(new Tree.Field(name.text(), children.get(i + 1)));
        }
        return new Tree.Fields(line, merged(fields));
    }

    /** The key {@code <<} takes the fields of other maps. The map's own fields come first in rank, then the earlier map's. */
    private static List<Tree.Field> merged(List<Tree.Field> own) {
        Set<String> given = own.stream().map(Tree.Field::name).collect(Collectors.toCollection(HashSet::new));
        List<Tree.Field> all = new ArrayList<>();
        for (Tree.Field field : own) {
            if (!field.name().equals(MERGE)) {
                all.add(field);
                continue;
            }
            for (Tree other : field.value() instanceof Tree.Items list ? list.items() : List.of(field.value())) {
                if (!(other instanceof Tree.Fields)) {
                    throw new ReadFault(other.line(), "the key '<<' must merge a map or a list of maps");
                }
                other.fields().stream()
                        .filter(taken -> !given.contains(taken.name()))
                        .forEach(all::add);
                other.fields().forEach(taken -> given.add(taken.name()));
            }
        }
        return all;
    }
}
