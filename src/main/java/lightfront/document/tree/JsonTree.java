package lightfront.document.tree;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.document.Limits;
import lightfront.document.ReadFault;

/** Reads JSON, or one JSON value on each line. */
public final class JsonTree {
    /** <code>{"</code>, <code>[{</code> or <code>[[</code>. */
    private static final Pattern START = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]])");

    private static final Pattern LINE = Pattern.compile("at line ([0-9]+)");

    private final JsonReader json;
    private int leaves;

    private JsonTree(String text) {
        this.json = new JsonReader(new StringReader(text));
        // Python writes NaN and Infinity.
        json.setStrictness(Strictness.LENIENT);
    }

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static Tree read(String text) {
        JsonTree reader = new JsonTree(text);
        try {
            List<Tree> values = new ArrayList<>();
            while (reader.json.peek() != JsonToken.END_DOCUMENT) {
                values.add(reader.value(0));
            }
            return values.size() == 1 ? values.get(0) : new Tree.Items(1, values);
        } catch (IOException | IllegalStateException malformed) {
            throw new ReadFault(reader.line(), "the JSON is damaged or cut short");
        }
    }

    /** Gson tells the line only in its description of itself: "JsonReader at line 3 column 1". */
    private int line() {
        Matcher line = LINE.matcher(json.toString());
        return line.find() ? Integer.parseInt(line.group(1)) : 1;
    }

    private Tree value(int depth) throws IOException {
        JsonToken token = json.peek();
        int line = line();
        Limits.requireDepth(depth, "lists", line);
        leaves += token == JsonToken.BEGIN_ARRAY || token == JsonToken.BEGIN_OBJECT ? 0 : 1;
        Limits.require(leaves, Limits.CELLS, "cells", line);
        switch (token) {
            case BEGIN_ARRAY -> {
                List<Tree> items = new ArrayList<>();
                json.beginArray();
                while (json.hasNext()) {
                    items.add(value(depth + 1));
                }
                json.endArray();
                return new Tree.Items(line, items);
            }
            case BEGIN_OBJECT -> {
                List<Tree.Field> fields = new ArrayList<>();
                json.beginObject();
                while (json.hasNext()) {
                    String name = json.nextName();
                    Limits.require(name.length(), Limits.LINE / 10, "characters in a name", line());
                    fields.add(new Tree.Field(name, value(depth + 1)));
                }
                json.endObject();
                return new Tree.Fields(line, fields);
            }
            case NULL -> {
                json.nextNull();
                return new Tree.Leaf(line, "");
            }
            default -> {
                return new Tree.Leaf(
                        line, token == JsonToken.BOOLEAN ? Boolean.toString(json.nextBoolean()) : json.nextString());
            }
        }
    }
}
