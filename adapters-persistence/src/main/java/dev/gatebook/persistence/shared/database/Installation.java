package dev.gatebook.persistence.shared.database;

/** Facts about the whole installation that one start leaves for the next. */
public final class Installation {
    private final Database database;

    public Installation(Database database) {
        this.database = database;
    }

    /** The stored value. The first caller's offer becomes it. */
    public String settle(String name, String offer) {
        return Jdbc.list(
                        database,
                        "INSERT INTO installation VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = installation.value RETURNING value",
                        row -> row.getString(1),
                        name,
                        offer)
                .get(0);
    }

    /** Stores the value and answers with the one before, or the same one if there was none. */
    public String replace(String name, String value) {
        String before = settle(name, value);
        Jdbc.list(
                database, "UPDATE installation SET value = ? WHERE name = ? RETURNING name", row -> true, value, name);
        return before;
    }
}
