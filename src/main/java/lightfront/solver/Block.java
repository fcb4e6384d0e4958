package lightfront.solver;

import java.util.List;
import lightfront.spectrum.Term;

/** A symmetry block by its charge parity and T-parity. Zero stands for a symmetry that is not used. */
public record Block(int c, int h) {
    /** The whole sector. */
    public static final Block WHOLE = new Block(0, 0);

    /** (C, H) = ++, +−, −+, −− at J_z = 0, and C = +, − elsewhere. */
    public static List<Block> of(int jz) {
        return jz == 0
                ? List.of(new Block(1, 1), new Block(1, -1), new Block(-1, 1), new Block(-1, -1))
                : List.of(new Block(1, 0), new Block(-1, 0));
    }

    /** How many levels to compute: the terms of this block up to a shell, and the spare ones. */
    public int levelsUpTo(int shell, int jz) {
        return BlockMerge.SPARE
                + (int) Term.upToShell(shell, jz).stream()
                        .filter(term -> c * term.chargeParity() >= 0 && h * term.tParity() >= 0)
                        .count();
    }
}
