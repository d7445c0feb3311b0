package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.springframework.jdbc.core.RowCallbackHandler;

/** How long one question may keep the database. */
public final class TimeLimit {
    private static final Duration LIMIT = Duration.ofSeconds(30);
    private static final Duration FOR_A_PAGE = Duration.ofSeconds(5);
    private static final Refusal TOO_SLOW =
            Refusal.unavailable("The database took more than 30 seconds over this question.");

    private final long start = System.nanoTime();

    public void check() {
        if (System.nanoTime() - start > LIMIT.toNanos()) {
            throw TOO_SLOW;
        }
    }

    public boolean isShort() {
        return System.nanoTime() - start > FOR_A_PAGE.toNanos();
    }

    /** Runs a query if there is time left. Blocks. */
    public void each(Connection connection, String sql, RowCallbackHandler visitor, Object... arguments) {
        check();
        try {
            Jdbc.each(connection, sql, visitor, arguments);
        } catch (SQLException failure) {
            throw Jdbc.translate(failure);
        }
    }
}
