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

    record Field(String name, Tree value) {}

    record Fields(int line, List<Field> fields) implements Tree {}

    /** None unless it is a map. */
    default List<Field> fields() {
        return List.of();
    }

    /** A second field of that name is refused, since it would be lost. */
    default Optional<Tree> get(String name) {
        return fields().stream()
                .filter(field -> field.name.equals(name))
                .map(Field::value)
                .reduce((first, second) -> {
                    throw new ReadFault(second.line(), "the field " + Markup.quoted(name) + " is given twice");
                });
    }

    /** Empty unless it is a leaf. */
    default String text() {
        return "";
    }

    /** The text of a field; empty if there is none. A leaf stands for each of its fields, as 1.05 does for {value: 1.05}. */
    default String text(String name) {
        return get(name).orElse(this).text();
    }

    /** None unless it is a list. */
    default List<Tree> items() {
        return List.of();
    }

    /** The items of a field; empty if there are none. */
    default List<Tree> items(String name) {
        return get(name).map(Tree::items).orElse(List.of());
    }
}
