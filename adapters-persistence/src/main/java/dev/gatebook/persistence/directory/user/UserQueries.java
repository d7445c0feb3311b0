package dev.gatebook.persistence.directory.user;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserFilter;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Component
class UserQueries implements Users {
    private static final String ACCOUNT = """
            SELECT u.*, ARRAY(SELECT bundle_id::text FROM memberships m
                WHERE m.tenant_id = u.tenant_id AND m.user_id = u.id ORDER BY 1) AS bundles""";
    private static final String ACCOUNTS = ACCOUNT + " FROM users u WHERE tenant_id = ?";
    private static final String VIEWS = ACCOUNT + """
            , ARRAY(SELECT application_id::text FROM user_applications a
                WHERE a.tenant_id = u.tenant_id AND a.user_id = u.id ORDER BY 1) AS applications,
            ARRAY(SELECT b.id || ' ' || b.name FROM memberships m
                JOIN bundles b ON b.tenant_id = m.tenant_id AND b.id = m.bundle_id
                WHERE m.tenant_id = u.tenant_id AND m.user_id = u.id ORDER BY m.added_at, b.id) AS bundle_names
            FROM users u WHERE tenant_id = ?""";

    private final Reads reads;
    private final NodeCache cache;

    UserQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    @Override
    public Mono<Account> account(TenantId tenant, UserId id) {
        return cache.get(
                tenant,
                id,
                Account.class,
                () -> reads.one(Query.of(ACCOUNTS, tenant).and("id = ?", id), UserQueries::account));
    }

    @Override
    public Mono<Account> accountNamed(TenantId tenant, Identifier identifier) {
        return reads.one(
                Query.of(ACCOUNTS, tenant).and(identifier.kind().value() + " = ?", identifier), UserQueries::account);
    }

    @Override
    public Mono<UserView> find(TenantId tenant, UserId id) {
        return reads.one(Query.of(VIEWS, tenant).and("id = ?", id), UserQueries::view);
    }

    @Override
    public Mono<Page<UserView>> list(TenantId tenant, UserFilter filter, PageRequest page) {
        Query query = Query.of(VIEWS, tenant)
                .and("email = ?", filter.email())
                .and("state = ?", filter.state())
                .and("created_at > ?", filter.createdAfter())
                .andContains(filter.text())
                .page("id", page);
        return reads.list(query, UserQueries::view)
                .map(rows -> page.page(rows, user -> user.id().value()));
    }

    @Override
    public Mono<ConsentChoices> consents(TenantId tenant, UserId id) {
        return reads.one(
                        Query.of("SELECT consents, consents_at FROM users WHERE tenant_id = ? AND id = ?", tenant, id),
                        row -> new ConsentChoices(
                                row.list("consents", text -> text.split(" ", 2)).stream()
                                        .collect(Collectors.toMap(
                                                parts -> parts[0], parts -> Boolean.valueOf(parts[1]))),
                                row.optional("consents_at", Instant.class)))
                .switchIfEmpty(Mono.error(User.NOT_FOUND));
    }

    @Override
    public Flux<TenantId> centralTenantsOf(Identifier identifier) {
        return reads.list(
                        Query.of(
                                "SELECT tenant_id FROM tenant_settings s, LATERAL (SELECT 1 FROM users WHERE tenant_id = s.tenant_id AND "
                                        + identifier.kind().value()
                                        + " = ? LIMIT 1) found WHERE key = 'central_login' AND value = 'true' ORDER BY 1",
                                identifier),
                        row -> new TenantId(row.text("tenant_id")))
                .flatMapIterable(ids -> ids);
    }

    @Override
    public Mono<Boolean> wasDeleted(TenantId tenant, UserId id) {
        return reads.exists(Query.of("SELECT 1 FROM deleted_users WHERE tenant_id = ? AND id = ?", tenant, id));
    }

    /** One index look-up for each name, whatever the planner believes about the table's size. */
    @Override
    public Mono<List<Identifier>> taken(TenantId tenant, List<Identifier> names) {
        return Flux.fromIterable(names.stream()
                        .collect(Collectors.groupingBy(Identifier::kind))
                        .entrySet())
                .concatMap(kind -> reads.list(
                        Query.of(
                                "SELECT name FROM unnest(?::text[]) name, LATERAL (SELECT 1 FROM users WHERE tenant_id = ? AND "
                                        + kind.getKey().value() + " = name LIMIT 1) found",
                                kind.getValue().stream().map(Identifier::value).toArray(String[]::new),
                                tenant),
                        row -> new Identifier(row.text("name"))))
                .flatMapIterable(found -> found)
                .collectList();
    }

    private static Account account(Columns row) {
        return new Account(
                new UserId(row.text("id")),
                row.choice("state", UserState.class),
                StoredJson.read(row.text("profile"), Profile.class),
                row.flag("email_verified"),
                row.flag("phone_verified"),
                row.flag("own_claims"),
                row.optional(
                        "password_refs",
                        refs -> new Account.Password(
                                Arrays.stream(refs.split(" "))
                                        .map(VaultRef::new)
                                        .toList(),
                                row.flag("password_must_be_reset"),
                                row.time("password_set_at"))),
                new Account.Factors(
                        row.list("factors", text -> StoredJson.read(text.split(" ", 2)[1], Factor.class)),
                        row.get("backup_codes_left", Integer.class),
                        row.flag("must_enrol")),
                row.list("bundles", BundleId::of),
                row.flag("operator"),
                row.time("updated_at"));
    }

    private static UserView view(Columns row) {
        Account account = account(row);
        return new UserView(
                account.id(),
                account.profile(),
                new UserView.Status(
                        account.emailVerified(),
                        account.phoneVerified(),
                        account.state(),
                        row.flag("password_must_be_reset"),
                        account.factors().counts(),
                        row.list("holds", name -> name)),
                new UserView.Access(
                        bundleNames(row, GroupId.PREFIX),
                        bundleNames(row, RoleId.PREFIX),
                        row.list("applications", ApplicationId::new)),
                new UserView.Times(
                        row.time("created_at"), account.updatedAt(), row.optional("last_signed_in_at", Instant.class)));
    }

    private static List<UserView.BundleName> bundleNames(Columns row, String prefix) {
        return row.list("bundle_names", text -> text.split(" ", 2)).stream()
                .filter(parts -> parts[0].startsWith(prefix))
                .map(parts -> new UserView.BundleName(parts[0], parts[1]))
                .toList();
    }
}
