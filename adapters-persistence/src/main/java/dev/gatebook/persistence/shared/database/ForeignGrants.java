package dev.gatebook.persistence.shared.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * Some hosts give a web role every new table, by default privileges. This takes such grants away from Gatebook's own
 * tables: in the transaction of each migration, and again at every start. A grant that someone made by hand is only reported.
 */
final class ForeignGrants implements Callback {
    private static final Logger LOG = LoggerFactory.getLogger(ForeignGrants.class);
    private static final Pattern TABLE = Pattern.compile("(?m)^CREATE (?:UNLOGGED )?TABLE (\\w+)");
    private static final String GRANTS = """
        SELECT CASE a.grantee WHEN 0 THEN 'PUBLIC' ELSE quote_ident(pg_get_userbyid(a.grantee)) END,
               string_agg(DISTINCT quote_ident(c.relname), ', '),
               a.grantee = 0 OR a.grantee IN (SELECT (aclexplode(defaclacl)).grantee FROM pg_default_acl
                                              WHERE defaclobjtype = 'r' AND defaclnamespace IN (0, quote_ident(current_schema())::regnamespace))
        FROM pg_class c, aclexplode(c.relacl) a
        WHERE c.relnamespace = quote_ident(current_schema())::regnamespace AND c.relname = ANY (?) AND a.grantee <> c.relowner
          AND a.grantee <> (SELECT oid FROM pg_roles WHERE rolname = current_user)
        GROUP BY a.grantee ORDER BY 1""";

    private record Held(String role, String tables, boolean automatic) {}

    private final String[] tables = ownTables();

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE || event == Event.AFTER_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public String getCallbackName() {
        return "foreign grants";
    }

    @Override
    public void handle(Event event, Context context) {
        try {
            for (Held held : find(context.getConnection())) {
                if (held.automatic()) {
                    Jdbc.update(
                            context.getConnection(),
                            "REVOKE ALL ON " + held.tables() + " FROM " + held.role() + " CASCADE");
                    LOG.warn(
                            "The database gave the role {} access to Gatebook's tables. That has been taken away.",
                            held.role());
                }
            }
            if (event == Event.AFTER_MIGRATE) {
                find(context.getConnection())
                        .forEach(held -> LOG.warn(
                                "The role {} has access to these tables of Gatebook: {}", held.role(), held.tables()));
            }
        } catch (SQLException failure) {
            throw new CannotStart(
                    "The grants on Gatebook's tables cannot be checked: " + Database.summary(failure), failure);
        }
    }

    private List<Held> find(Connection connection) throws SQLException {
        return Jdbc.list(
                connection, GRANTS, row -> new Held(row.getString(1), row.getString(2), row.getBoolean(3)), (Object)
                        tables);
    }

    /** By the migrations, because the schema may also hold tables of other programs. */
    private static String[] ownTables() {
        List<String> names = new ArrayList<>(List.of("flyway_schema_history"));
        try {
            for (Resource migration : new PathMatchingResourcePatternResolver(ForeignGrants.class.getClassLoader())
                    .getResources("classpath*:db/migration/*.sql")) {
                TABLE.matcher(migration.getContentAsString(UTF_8))
                        .results()
                        .forEach(found -> names.add(found.group(1)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return names.toArray(String[]::new);
    }
}
