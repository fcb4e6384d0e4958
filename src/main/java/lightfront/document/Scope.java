package lightfront.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The remarks at one distance from a table, and the way to those further off. Tables share their outer scopes, so a
 * reader of the remarks can remember each by its identity.
 */
public final class Scope {
    public static final Scope EMPTY = new Scope(null, List.of());

    private final @Nullable Scope outer;
    private final List<Remark> remarks;

    private Scope(@Nullable Scope outer, List<Remark> remarks) {
        this.outer = outer;
        this.remarks = remarks;
    }

    public Scope inner(List<Remark> nearer) {
        return nearer.isEmpty() ? this : new Scope(this, List.copyOf(nearer));
    }

    public Scope with(List<Remark> asNear) {
        return asNear.isEmpty()
                ? this
                : new Scope(
                        outer, Stream.concat(remarks.stream(), asNear.stream()).toList());
    }

    /** As the next table sees it, for which this one's caption is no longer meant. */
    public Scope afterTable() {
        boolean captioned = remarks.stream().anyMatch(Remark::isCaptionLike);
        return captioned
                ? new Scope(outer, remarks.stream().map(Remark::afterTable).toList())
                : this;
    }

    public Optional<Scope> outer() {
        return Optional.ofNullable(outer);
    }

    public List<Remark> remarks() {
        return remarks;
    }
}
