package lightfront.document.tree;

import java.util.List;
import java.util.Optional;
import lightfront.document.Markup;
import lightfront.document.ReadFault;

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

    /** A second field of that name is refused, since it would be lost. */
    default Optional<Tree> get(String name) {
        List<Field> all = this instanceof Fields map ? map.fields : List.of();
        return all.stream()
                .filter(field -> field.name.equals(name))
                .map(Field::value)
                .reduce((first, second) -> {
                    throw new ReadFault(second.line(), "the field " + Markup.quoted(name) + " is given twice");
                });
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
