package lightfront.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.numerics.Digits;

/** Writes {@link Fields} as JSON. */
final class Json {
    private Json() {}

    static String of(Fields document) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setIndent("  ");
            write(json, document);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text + "\n";
    }

    private static void write(JsonWriter json, Object value) throws IOException {
        if (value instanceof Fields fields) {
            json.beginObject();
            for (Map.Entry<String, Optional<Object>> field : fields.values().entrySet()) {
                json.name(field.getKey());
                if (field.getValue().isPresent()) {
                    write(json, field.getValue().get());
                } else {
                    json.nullValue();
                }
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object item : list) {
                write(json, item);
            }
            json.endArray();
        } else if (value instanceof Double number) {
            json.jsonValue(Digits.exact(number));
        } else if (value instanceof Integer || value instanceof Boolean) {
            json.jsonValue(value.toString());
        } else {
            json.value(value.toString());
        }
    }
}
