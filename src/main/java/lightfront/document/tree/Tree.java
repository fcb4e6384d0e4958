package lightfront.document.tree;

import java.util.List;
import java.util.Optional;

/** Nested data as JSON, YAML or Mathematica write it, with every number as it was printed. */
public sealed interface Tree {
    int line();

    /** Empty for a null. */
    record Leaf(int line, String text) implements Tree {}

    record Items(int line, List<Tree> items) implements Tree {}

    record Field(String name, Tree value) {
        /** Empty unless the value is a leaf. */
        String text() {
            return value instanceof Leaf leaf ? leaf.text : "";
        }
    }

    record Fields(int line, List<Field> fields) implements Tree {}

    default Optional<Tree> get(String name) {
        return this instanceof Fields map
                ? map.fields.stream()
                        .filter(field -> field.name.equals(name))
                        .map(Field::value)
                        .findFirst()
                : Optional.empty();
    }

    /** The text of a field; empty if there is none. */
    default String text(String name) {
        return get(name).orElse(this) instanceof Leaf leaf ? leaf.text : "";
    }

    /** The items of a field; empty if there are none. */
    default List<Tree> items(String name) {
        return get(name).orElse(null) instanceof Items list ? list.items : List.of();
    }
}
