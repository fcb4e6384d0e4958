package lightfront.table.value;

/** A label that does not fit the state which the rest of its row names, as J^PC = 0^-+ beside 1³S₁. */
public record Contradiction(int line, String label, String state) {}
