package dev.gatebook.bootstrap.config;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.persistence.permissions.index.IndexLimit;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.vault.MasterKey;
import dev.gatebook.rest.outbound.directory.message.SmsService;
import dev.gatebook.rest.outbound.directory.message.SmtpServer;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code serve}. Each falls back on its environment variable, where blank counts as unset. */
public final class ServeOptions {
    @Option(names = "--port", paramLabel = "PORT", description = "GATEBOOK_PORT. The HTTP port. Default: 8080.")
    @Nullable
    String port;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "GATEBOOK_BIND. The address to listen on, or 0.0.0.0 for all. Default: 127.0.0.1.")
    @Nullable
    String bind;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description =
                    "GATEBOOK_PUBLIC_URL. The origin, with no path, from which every issuer and link is built. Default: http://localhost:PORT.")
    @Nullable
    String publicUrl;

    @Mixin
    StorageOptions storage = new StorageOptions();

    @Option(
            names = "--master-key",
            paramLabel = "KEY",
            description =
                    "GATEBOOK_MASTER_KEY. The key that encrypts all others, as 32 bytes in base64. Required with a database URL. Default: master.key in the data folder.")
    @Nullable
    String masterKey;

    @Option(
            names = "--base-domain",
            paramLabel = "DOMAIN",
            description = "GATEBOOK_BASE_DOMAIN. Gives each tenant the host SLUG.DOMAIN. Default: none.")
    @Nullable
    String baseDomain;

    @Option(
            names = "--trusted-proxies",
            paramLabel = "CIDRS",
            description =
                    "GATEBOOK_TRUSTED_PROXIES. The proxies whose X-Forwarded-For is believed, as CIDRs or addresses with commas between. Default: none.")
    @Nullable
    String trustedProxies;

    @Option(
            names = "--outbound-allow",
            paramLabel = "CIDRS",
            description =
                    "GATEBOOK_OUTBOUND_ALLOW. The private networks that tenants' URLs may lead to. Default: none.")
    @Nullable
    String outboundAllow;

    @Option(
            names = "--smtp-url",
            paramLabel = "URL",
            description =
                    "GATEBOOK_SMTP_URL. The server that delivers mail. Default: files in the data folder's outbox.")
    @Nullable
    String smtpUrl;

    @Option(
            names = "--mail-from",
            paramLabel = "ADDRESS",
            description =
                    "GATEBOOK_MAIL_FROM. The sender, as an address or as Name <address>. Without a name, the tenant's is used. Default: no-reply at the public URL's host.")
    @Nullable
    String mailFrom;

    @Option(
            names = "--sms-url",
            paramLabel = "URL",
            description =
                    "GATEBOOK_SMS_URL. The gateway or Twilio account that delivers texts. Default: files in the data folder's outbox.")
    @Nullable
    String smsUrl;

    @Option(
            names = "--geoip-file",
            paramLabel = "FILE",
            description =
                    "GATEBOOK_GEOIP_FILE. A city or country database in MaxMind's format, to show where sessions are and to notice a new country. Default: none.")
    @Nullable
    String geoFile;

    @Option(
            names = "--breach-url",
            paramLabel = "URL",
            description = "GATEBOOK_BREACH_URL. A range service to ask about breached passwords. Default: none.")
    @Nullable
    String breachUrl;

    @Option(
            names = "--permission-index-mb",
            paramLabel = "MIB",
            description =
                    "GATEBOOK_PERMISSION_INDEX_MB. The memory for answering permission checks. With 0, PostgreSQL answers them all. Default: a third of the heap.")
    @Nullable
    String permissionIndex;

    @Option(
            names = "--metrics-port",
            paramLabel = "PORT",
            description = "GATEBOOK_METRICS_PORT. A port that serves Prometheus at /metrics. Default: none.")
    @Nullable
    String metricsPort;

    @Option(
            names = "--log-format",
            paramLabel = "FORMAT",
            description = "GATEBOOK_LOG_FORMAT. The format of the log: text or json. Default: text.")
    @Nullable
    String logFormat;

    public ServerConfig resolve(Map<String, String> environment) {
        BiFunction<@Nullable String, String, Optional<String>> setting =
                (flag, name) -> Optional.ofNullable(flag != null ? flag : environment.get("GATEBOOK_" + name))
                        .map(String::strip)
                        .filter(text -> !text.isEmpty());
        int portNumber = port("GATEBOOK_PORT", setting.apply(port, "PORT").orElse("8080"));
        Optional<DatabaseAddress> database =
                setting.apply(storage.databaseUrl, "DATABASE_URL").map(DatabaseAddress::parse);
        Optional<MasterKey> key =
                setting.apply(masterKey, "MASTER_KEY").map(text -> MasterKey.parse(text, "GATEBOOK_MASTER_KEY"));
        if (database.isPresent() && key.isEmpty()) {
            throw new CannotStart(
                    "GATEBOOK_MASTER_KEY is required with GATEBOOK_DATABASE_URL: make one with `openssl rand -base64 32` and keep it safe.");
        }
        WebOrigin url = origin(setting.apply(publicUrl, "PUBLIC_URL").orElse("http://localhost:" + portNumber));
        return new ServerConfig(
                address(setting.apply(bind, "BIND").orElse("127.0.0.1")),
                portNumber,
                new PublicUrls(
                        url,
                        setting.apply(baseDomain, "BASE_DOMAIN")
                                .map(ServeOptions::domain)
                                .orElse(null)),
                folder(setting.apply(storage.dataDir, "DATA_DIR").orElse("data")),
                database.orElse(null),
                key.orElse(null),
                Networks.parse(
                        "GATEBOOK_TRUSTED_PROXIES",
                        setting.apply(trustedProxies, "TRUSTED_PROXIES").orElse("")),
                Networks.parse(
                        "GATEBOOK_OUTBOUND_ALLOW",
                        setting.apply(outboundAllow, "OUTBOUND_ALLOW").orElse("")),
                setting.apply(smtpUrl, "SMTP_URL").map(ServeOptions::smtp).orElse(null),
                setting.apply(mailFrom, "MAIL_FROM")
                        .orElse("no-reply@" + URI.create(url.value()).getHost()),
                setting.apply(smsUrl, "SMS_URL").map(ServeOptions::sms).orElse(null),
                setting.apply(geoFile, "GEOIP_FILE").map(Path::of).orElse(null),
                setting.apply(breachUrl, "BREACH_URL")
                        .map(ServeOptions::rangeService)
                        .orElse(null),
                setting.apply(permissionIndex, "PERMISSION_INDEX_MB")
                        .map(ServeOptions::indexLimit)
                        .orElseGet(IndexLimit::shareOfHeap),
                setting.apply(metricsPort, "METRICS_PORT")
                        .map(text -> port("GATEBOOK_METRICS_PORT", text))
                        .orElse(null),
                isJson(setting.apply(logFormat, "LOG_FORMAT").orElse("text")));
    }

    private static boolean isJson(String format) {
        if (!format.matches("text|json")) {
            throw new CannotStart("GATEBOOK_LOG_FORMAT must be text or json.");
        }
        return format.equals("json");
    }

    private static IndexLimit indexLimit(String text) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (!text.matches("\\d{1,9}") || Long.parseLong(text) >= heap) {
            throw new CannotStart(
                    "GATEBOOK_PERMISSION_INDEX_MB must be a number of MiB, below the heap's " + heap + ".");
        }
        return new IndexLimit(Long.parseLong(text) << 20);
    }

    private static int port(String name, String text) {
        if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > 65_535) {
            throw new CannotStart(name + " must be a number from 1 to 65535.");
        }
        return Integer.parseInt(text);
    }

    private static Path folder(String text) {
        try {
            return Path.of(text).toAbsolutePath().normalize();
        } catch (InvalidPathException invalid) {
            throw new CannotStart("GATEBOOK_DATA_DIR must be a path that this system's locale can spell.", invalid);
        }
    }

    private static InetAddress address(String text) {
        try {
            return InetAddress.getAllByName(text)[0];
        } catch (UnknownHostException unknown) {
            throw new CannotStart("GATEBOOK_BIND must be an address of this machine.", unknown);
        }
    }

    private static WebOrigin origin(String text) {
        try {
            return WebOrigin.parse("GATEBOOK_PUBLIC_URL", text);
        } catch (Refusal refusal) {
            throw new CannotStart(refusal.getMessage(), refusal);
        }
    }

    private static String domain(String text) {
        String domain = text.toLowerCase(Locale.ROOT);
        if (!Arrays.stream(domain.split("\\.", -1)).allMatch(Slug::isWellFormed)) {
            throw new CannotStart("GATEBOOK_BASE_DOMAIN must be a domain name such as id.example.com.");
        }
        return domain;
    }

    private static SmtpServer smtp(String url) {
        try {
            return SmtpServer.parse(url);
        } catch (IllegalArgumentException malformed) {
            throw new CannotStart(
                    "GATEBOOK_SMTP_URL must have the form smtp://user:password@host:port or smtps://…, with special characters percent-encoded and at most the options starttls and ca.");
        }
    }

    private static SmsService sms(String url) {
        try {
            return SmsService.parse(url);
        } catch (IllegalArgumentException malformed) {
            throw new CannotStart(
                    "GATEBOOK_SMS_URL must be a gateway's http or https URL, or have the form twilio://ACCOUNT_SID:TOKEN@api.twilio.com?from=NUMBER.");
        }
    }

    private static HttpUrl rangeService(String url) {
        try {
            return requireNonNull(HttpUrl.parseOptional("GATEBOOK_BREACH_URL", url));
        } catch (Refusal refusal) {
            throw new CannotStart(refusal.getMessage(), refusal);
        }
    }
}
