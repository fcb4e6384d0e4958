package lightfront.table.remark;

import lightfront.settings.Origin;

/** Words that are about a table, such as its caption or a heading, and where they stand. */
public record Passage(Origin origin, String text) {}
