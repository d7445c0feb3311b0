package dev.gatebook.bootstrap.server;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.bootstrap.metrics.MetricsPort;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.Installation;
import dev.gatebook.persistence.shared.embedded.EmbeddedPostgres;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** One node. What it opens, it closes in reverse order. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final ServerConfig config;
    private final Clock clock;
    private final List<Object> additions;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private @Nullable ConfigurableApplicationContext context;
    private boolean silent;

    public Server(ServerConfig config) {
        this(config, Clock.systemUTC(), List.of());
    }

    /** The additions become beans, such as one that wraps a port. */
    public Server(ServerConfig config, Clock clock, List<Object> additions) {
        this.additions = additions;
        this.clock = Clock.tick(clock, Duration.ofNanos(1000));
        this.config = config;
    }

    /** It can read and write, but starts nothing that runs by itself: no port, job or delivery. */
    static Server silent(ServerConfig config) {
        Server server = new Server(config);
        server.silent = true;
        return server;
    }

    /** Returns once the port is open. */
    public synchronized void start() {
        try {
            open();
        } catch (IOException failure) {
            close();
            throw new CannotStart(
                    "Cannot use the data folder " + config.dataFolder() + ": " + reason(failure) + ".", failure);
        } catch (RuntimeException failure) {
            close();
            throw explain(failure);
        }
    }

    public synchronized <T> T part(Class<T> type) {
        return requireNonNull(context).getBean(type);
    }

    /** Where the first credentials are, if this start wrote them. */
    public Optional<Path> firstCredentials() {
        return part(FirstRunFile.class).wasJustWritten()
                ? Optional.of(config.dataFolder().resolve(FirstRunFile.NAME))
                : Optional.empty();
    }

    @Override
    public synchronized void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception failure) {
                LOG.warn("A part of the server did not stop cleanly", failure);
            }
        }
    }

    private void open() throws IOException {
        DataFolder folder = new DataFolder(config.dataFolder());
        DatabaseAddress address = config.database();
        if (address == null) {
            keep(folder.lock());
        }
        requireFreePort();
        MasterKey masterKey = config.masterKey() != null ? config.masterKey() : folder.masterKey();
        Database database = keep(Database.open(
                address != null
                        ? address
                        : keep(EmbeddedPostgres.start(config.dataFolder()).watched())
                                .address()));
        Installation installation = new Installation(database);
        masterKey.requireFits(installation);
        if (!silent) {
            warnIfMoved(installation);
        }
        List<Object> parts = new ArrayList<>(List.of(config, config.urls(), masterKey, database, clock));
        parts.addAll(additions);
        if (config.metricsPort() != null) {
            parts.add(keep(new MetricsPort(new InetSocketAddress(config.bind(), config.metricsPort()), database)));
        }
        SpringApplication application = spring(parts);
        if (silent) {
            application.addInitializers(beans -> beans.getBeanFactory()
                    .registerSingleton("lifecycleProcessor", new DefaultLifecycleProcessor() {
                        @Override
                        protected Map<String, org.springframework.context.Lifecycle> getLifecycleBeans() {
                            return new HashMap<>();
                        }
                    }));
        }
        context = keep(application.run());
    }

    private <T extends AutoCloseable> T keep(T part) {
        opened.push(part);
        return part;
    }

    private void requireFreePort() {
        try (ServerSocket probe = new ServerSocket()) {
            probe.setReuseAddress(true);
            probe.bind(new InetSocketAddress(config.bind(), config.port()));
        } catch (IOException failure) {
            throw cannotListen(String.valueOf(failure.getMessage()), failure);
        }
    }

    private void warnIfMoved(Installation installation) {
        PublicUrls urls = config.urls();
        String now = urls.publicUrl().value()
                + (urls.baseDomain() == null ? "" : " with the base domain " + urls.baseDomain());
        String before = installation.replace("address", now);
        if (!before.equals(now)) {
            LOG.warn(
                    "The public URL was {} and is now {}: issuers change, so earlier access tokens are refused, and passkeys may stop working.",
                    before,
                    now);
        }
    }

    /** Spring reads no file and no variable of its own: the configuration above is all that there is. */
    private SpringApplication spring(List<Object> parts) {
        ConfigurableEnvironment environment = new AbstractEnvironment() {};
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource(
                        "gatebook",
                        Map.of(
                                "server.address",
                                config.bind().getHostAddress(),
                                "server.port",
                                config.port(),
                                "server.forward-headers-strategy",
                                "none",
                                "server.max-http-request-header-size",
                                "32KB",
                                "server.netty.max-initial-line-length",
                                "16KB",
                                "server.netty.idle-timeout",
                                "75s",
                                "spring.config.location",
                                "optional:classpath:/gatebook.properties",
                                "spring.web.resources.add-mappings",
                                false,
                                "spring.lifecycle.timeout-per-shutdown-phase",
                                "15s")));
        SpringApplication application = new SpringApplication(Wiring.class);
        application.setEnvironment(environment);
        application.setWebApplicationType(WebApplicationType.REACTIVE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        application.addInitializers(beans -> parts.forEach(
                part -> beans.getBeanFactory().registerSingleton(part.getClass().getName(), part)));
        return application;
    }

    private RuntimeException explain(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CannotStart plain) {
                return plain;
            }
            if (cause instanceof PortInUseException) {
                return cannotListen("Address already in use", cause);
            }
            if (cause instanceof Refusal refusal) {
                return new CannotStart("Cannot start: " + refusal.getMessage(), refusal);
            }
        }
        return failure;
    }

    private CannotStart cannotListen(String reason, Throwable cause) {
        return new CannotStart(
                "Cannot listen on port " + config.port() + " of "
                        + config.bind().getHostAddress() + ": " + reason.toLowerCase(Locale.ROOT) + ".",
                cause);
    }

    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (failure instanceof FileAlreadyExistsException file) {
            return file.getFile() + " is not a folder";
        }
        return failure instanceof NoSuchFileException missing
                ? missing.getFile() + " is missing"
                : String.valueOf(failure.getMessage());
    }
}
