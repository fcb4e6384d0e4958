package lightfront.problem;

import java.util.function.IntFunction;

/** Says which level a term stands for, where that need not be the one that has its name. A fit follows levels so. */
public interface LevelChoice {
    LevelChoice BY_NAME = (named, jz, lowest) -> named;

    /**
     * Picks one for a term.
     *
     * @param named the level that has the term's name in the sector
     * @param lowest gives at least so many levels of that sector, and all that are known
     */
    Eigenstate of(Eigenstate named, int jz, IntFunction<Solution> lowest);
}
