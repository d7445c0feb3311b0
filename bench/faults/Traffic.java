package dev.gatebook.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bench.faults.Facts.Unanswered;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Clients that create users, get tokens, sign in and refresh, and take things back, all through the proxy. */
final class Traffic implements AutoCloseable {
    /** Starts the id of each request that presents a code or a refresh token. The rest of the id names the secret. */
    static final String USE = "use-";

    private static final int PEOPLE = 4;
    private static final int LONGEST_REST_MILLIS = Integer.getInteger("faults.rest", 800);

    private final Cluster cluster;
    private final Facts facts;
    private final Http admin;
    private final Client client;
    private final AtomicLong serial = new AtomicLong();
    private final List<Thread> workers = new ArrayList<>();
    private volatile boolean stopped;

    Traffic(Cluster cluster, Facts facts) {
        this.cluster = cluster;
        this.facts = facts;
        this.admin = cluster.http().bearer(cluster.firstRun("secret_key"));
        admin.patch("/api/v1/settings", "{'rate_limits':{'per_ip_per_minute':100000}}")
                .expect(200);
        this.client = Client.register(admin, facts);
        for (int person = 0; person < PEOPLE; person++) {
            admin.post(
                            "/api/v1/users",
                            "{'email':'person%d@example.com','email_verified':true,'password':'%s'}"
                                    .formatted(person, TestTenant.PASSWORD))
                    .expect(201);
        }
    }

    void start(long seed) {
        Revocations revocations = new Revocations(cluster, facts, client);
        List<Consumer<Random>> roles = List.of(
                random -> createUser(),
                random -> facts.ask(() -> client.at(cluster.http()).clientCredentials())
                        .expect(200),
                this::signInAndRefresh,
                this::signInAndRefresh,
                revocations::takeOneBack,
                revocations::takeOneBack,
                revocations::takeOneBack,
                revocations::takeOneBack);
        for (Consumer<Random> role : roles) {
            Random random = new Random(seed + workers.size());
            Thread worker = new Thread(() -> repeat(role, random), "traffic-" + workers.size());
            workers.add(worker);
            worker.start();
        }
    }

    @Override
    public void close() throws InterruptedException {
        stopped = true;
        for (Thread worker : workers) {
            worker.join();
        }
    }

    /** Each new user is mailed a link, by a job. */
    void createUser() {
        String email = "user%d@example.com".formatted(serial.incrementAndGet());
        Reply created = facts.ask(() -> admin.post("/api/v1/users", "{'email':'%s'}".formatted(email)))
                .expect(201);
        facts.users.put(created.id(), email);
        facts.ask(() -> admin.with("X-Min-Position", created.header("X-Ledger-Position"))
                        .get("/api/v1/users/" + created.id()))
                .expect(200);
    }

    private void repeat(Consumer<Random> role, Random random) {
        while (!stopped) {
            try {
                role.accept(random);
            } catch (Unanswered ignored) {
                // Nothing was promised.
            } catch (AssertionError | RuntimeException violation) {
                facts.violations.add(violation.toString());
            }
            Pause.of(50 + random.nextInt(LONGEST_REST_MILLIS));
        }
    }

    private void signInAndRefresh(Random random) {
        String code = client.code(cluster.http(), facts, "person%d@example.com".formatted(random.nextInt(PEOPLE)));
        Optional<Reply> tokens = use(code, http -> client.at(http).redeem(code), random.nextInt(4) == 0);
        for (int left = random.nextInt(6); left >= 0 && tokens.isPresent(); left--) {
            String token = tokens.get().text("/refresh_token");
            tokens = use(token, http -> client.at(http).refresh(token), left == 0);
        }
    }

    /**
     * Presents a code or a refresh token, again after each lost answer, and in a race also twice at once and once more
     * afterwards. Empty if its family may have ended by that.
     */
    private Optional<Reply> use(String secret, Function<Http, Reply> grant, boolean race) {
        Http http = cluster.http().with("X-Request-ID", USE + serial.incrementAndGet());
        Supplier<Optional<Reply>> attempt = () -> {
            try {
                Reply reply = facts.ask(() -> grant.apply(http));
                facts.uses.merge(secret, reply.status() == 200 ? 1 : 0, Integer::sum);
                return Optional.of(reply.status() == 200 ? reply : reply.expect(400, "invalid_grant"));
            } catch (Unanswered unknown) {
                return Optional.empty();
            }
        };
        List<Optional<Reply>> first = race ? Parallel.times(2, index -> attempt.get()) : List.of(attempt.get());
        if (first.stream().allMatch(Optional::isPresent)) {
            assertThat(facts.uses.get(secret))
                    .as("the successes of a new code or refresh token")
                    .isPositive();
            if (!race) {
                return first.get(0);
            }
        }
        while (attempt.get().isEmpty() && !stopped) {
            Pause.of(300);
        }
        return Optional.empty();
    }
}
