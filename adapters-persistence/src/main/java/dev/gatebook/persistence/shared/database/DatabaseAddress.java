package dev.gatebook.persistence.shared.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Secret;
import java.net.URL;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** Where PostgreSQL is, and how to sign in to it. */
public record DatabaseAddress(
        String host,
        int port,
        String database,
        String user,
        Secret password,
        String sslMode,
        @Nullable String rootCertificate) {
    private static final Pattern URL = Pattern.compile(
            "postgres(?:ql)?://(?<user>[^:/]+?)(?::(?<password>.*))?@(?<host>\\[[0-9A-Fa-f:.]+]|[^:/@?]+)(?::(?<port>\\d{1,5}))?/(?<database>[^/?]+)"
                    + "(?:\\?sslmode=(?<ssl>disable|prefer|require|verify-ca|verify-full)(?:(?<=-ca|-full)&sslrootcert=(?<root>[^&]+))?)?");

    public DatabaseAddress(String host, int port, String database, String user, Secret password, String sslMode) {
        this(host, port, database, user, password, sslMode, null);
    }

    public static DatabaseAddress parse(String url) {
        Matcher parts = URL.matcher(url.strip());
        try {
            int port = parts.matches() ? Integer.parseInt(requireNonNullElse(parts.group("port"), "5432")) : 0;
            if (port >= 1 && port <= 65_535) {
                return new DatabaseAddress(
                        parts.group("host"),
                        port,
                        decode(parts.group("database")),
                        decode(parts.group("user")),
                        new Secret(decode(requireNonNullElse(parts.group("password"), ""))),
                        requireNonNullElse(parts.group("ssl"), "prefer"),
                        parts.group("root") == null ? null : decode(parts.group("root")));
            }
        } catch (IllegalArgumentException badEscape) {
            // Refused below, without the URL, which holds a password.
        }
        throw new CannotStart(
                "GATEBOOK_DATABASE_URL must have the form postgres://user:password@host:port/database, with special characters percent-encoded and at most ?sslmode=disable, prefer, require, verify-ca or verify-full after it, the last two with an optional &sslrootcert=FILE.");
    }

    public PGSimpleDataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(new String[] {host});
        source.setPortNumbers(new int[] {port});
        source.setDatabaseName(database);
        source.setUser(user);
        source.setPassword(password.value());
        source.setSslMode(sslMode);
        if (rootCertificate != null) {
            source.setSslRootCert(rootCertificate);
        } else if (sslMode.startsWith(
                "verify")) { // The JDK's authorities, as for R2DBC. The driver's own default is a file in the home
            // folder.
            source.setSslfactory("org.postgresql.ssl.DefaultJavaSSLFactory");
        }
        source.setApplicationName("gatebook");
        source.setConnectTimeout(5);
        source.setLoginTimeout(10);
        source.setTcpKeepAlive(true);
        // An error's detail quotes the row's values, which must not reach a log.
        source.setLogServerErrorDetail(false);
        return source;
    }

    String place() {
        return host + ":" + port + "/" + database;
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
