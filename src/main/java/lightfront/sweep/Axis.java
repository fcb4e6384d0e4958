package lightfront.sweep;

import java.util.Locale;
import lightfront.model.BadInputException;
import lightfront.model.Parameters;
import lightfront.solver.Method;
import lightfront.solver.Request;

/** The parameter that a sweep varies. */
public enum Axis {
    CUTOFF,
    ALPHA,
    JZ,
    /** The grid, N1 = N2. */
    N;

    /** The request with this parameter set to a value. */
    public Request apply(Request base, double value) {
        Parameters parameters = base.parameters();
        return switch (this) {
            case CUTOFF -> new Request(parameters.withCutoff(value), base.method(), base.states());
            case ALPHA -> new Request(parameters.withAlpha(value), base.method(), base.states());
            case JZ -> new Request(parameters.withJz(whole(value)), base.method(), base.states());
            case N -> new Request(parameters, grid(base).withPoints(whole(value), whole(value)), base.states());
        };
    }

    private static Method.Grid grid(Request request) {
        if (request.method() instanceof Method.Grid grid) {
            return grid;
        }
        throw new BadInputException("vary", "n needs --method grid or --method thesis");
    }

    private int whole(double value) {
        if (value != Math.rint(value)) {
            throw new BadInputException("values", "must be whole numbers with --vary " + this + ", not " + value);
        }
        return (int) value;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
