package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Secret;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the ledger records of the request behind a write, and where the write reports its position. */
public final class Request {
    private final String id;
    private volatile @Nullable Client client;
    private volatile @Nullable String ledgerPosition;
    private volatile @Nullable Owner concerned;
    private volatile boolean effect;
    private volatile Named named = new Named(null, null);
    private volatile boolean namesTenant;
    private volatile @Nullable Secret captcha;
    private volatile boolean metCaptcha;
    private volatile @Nullable String language;
    private volatile Consumer<LedgerTransaction> withEachEffect = transaction -> {};

    /** Personal data, stored under its owner's key. */
    public record Client(
            @StoredAs("ip") @Nullable String ip,
            @StoredAs("user_agent") @Nullable String userAgent,
            @StoredAs("acted_by") @Nullable String actedBy) {
        /** What counts as one sender: an IPv4 address, or the /64 of an IPv6 one. */
        public @Nullable String network() {
            if (ip == null || !ip.contains(":")) {
                return ip;
            }
            String[] halves = ip.split("::", -1);
            List<String> groups =
                    new ArrayList<>(List.of(halves[0].isEmpty() ? new String[0] : halves[0].split(":", 0)));
            List<String> tail =
                    halves.length == 1 || halves[1].isEmpty() ? List.of() : List.of(halves[1].split(":", 0));
            groups.addAll(Collections.nCopies(8 - groups.size() - tail.size(), "0"));
            groups.addAll(tail);
            return String.join(":", groups.subList(0, 4));
        }
    }

    /** The session and the device that the request's headers name. */
    public record Named(
            @Nullable String sessionId, @Nullable String deviceId) {}

    public Request(String id, @Nullable Client client) {
        this.id = id;
        this.client = client;
    }

    public String id() {
        return id;
    }

    public @Nullable Client client() {
        return client;
    }

    /** Names the party that really sent a request whose token acts for a user. */
    public void actedBy(String party) {
        Client known = client;
        client = known == null ? new Client(null, null, party) : new Client(known.ip(), known.userAgent(), party);
    }

    public Named named() {
        return named;
    }

    public void names(Named sent) {
        named = sent;
    }

    /** For a public route: whether its tenant was named, or is only the default. */
    public boolean namesTenant() {
        return namesTenant;
    }

    public void namesTenant(boolean named) {
        namesTenant = named;
    }

    public @Nullable String language() {
        return language;
    }

    public void speaks(@Nullable String acceptLanguage) {
        language = acceptLanguage;
    }

    public @Nullable Secret captcha() {
        return captcha;
    }

    public void offersCaptcha(@Nullable Secret token) {
        captcha = token;
    }

    /** Whether it has needed a captcha, or the next one will. */
    public boolean hasMetCaptcha() {
        return metCaptcha;
    }

    public void meetsCaptcha() {
        metCaptcha = true;
    }

    public @Nullable String ledgerPosition() {
        return ledgerPosition;
    }

    public void wroteUpTo(String position) {
        ledgerPosition = position;
    }

    public SessionOrigin sessionOrigin() {
        Client known = client;
        return known == null ? new SessionOrigin(null, null) : new SessionOrigin(known.ip(), known.userAgent());
    }

    /** The person whom the request is about, if it is about one. */
    public @Nullable Owner concerned() {
        return concerned;
    }

    public void concerns(Owner person) {
        concerned = person;
    }

    /** Adds working state to every write of this request that appends an event or queues a job. */
    public void withEachEffect(Consumer<LedgerTransaction> addition) {
        withEachEffect = addition;
    }

    public void hasEffectIn(LedgerTransaction transaction) {
        effect = true;
        withEachEffect.accept(transaction);
    }

    public boolean mayHaveHadEffect() {
        return effect;
    }
}
