package dev.gatebook.rest.inbound.accounts.portal;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.customer.Preferences;
import dev.gatebook.application.accounts.staff.StaffSignIn;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** How a login on this surface ends. */
@Component
public class PortalReplies {
    static final String BEARER = "bearer";

    record StaffLogin(
            Secret accessToken,
            Secret refreshToken,
            String tokenType,
            long expiresIn,
            StaffUser user,
            PortalTenant tenant,
            String accessType,
            List<String> permissions,
            @Nullable Object subscriptionId,
            @Nullable Object paperIdEnabled) {}

    record Customer(
            UserId id,
            @Nullable Email email,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable Phone phone,
            boolean emailVerified,
            boolean phoneVerified) {}

    record CustomerLogin(
            Secret accessToken,
            Secret refreshToken,
            String tokenType,
            long expiresIn,
            Customer customer,
            PortalTenant tenant,
            List<?> outlets,
            @Nullable Object preferredOutlet,
            @Nullable Object paperIdEnabled) {}

    private final StaffSignIn staff;
    private final UserAdministration users;

    PortalReplies(StaffSignIn staff, UserAdministration users) {
        this.staff = staff;
        this.users = users;
    }

    public Mono<Object> of(SignInOutcome.Started started) {
        ActingRole actingRole = requireNonNull(started.signInContext().options().actingRole());
        return actingRole.kind() == ActingRole.Kind.STAFF
                ? ofStaff(started).cast(Object.class)
                : ofCustomer(started).cast(Object.class);
    }

    Mono<StaffLogin> ofStaff(SignInOutcome.Started started) {
        Tokens tokens = requireNonNull(started.tokens());
        return staff.postOf(
                        started.signInContext().tenant().id(),
                        PortalSurface.POLICY,
                        started.session().userId(),
                        started.signInContext().options().actingRole())
                .map(post -> new StaffLogin(
                        tokens.accessToken(),
                        requireNonNull(tokens.refresh()).token(),
                        BEARER,
                        tokens.expiresIn(),
                        StaffUser.of(post),
                        PortalTenant.of(post.workplace()),
                        post.role() == StaffRole.SUPER_ADMIN ? "ALL" : post.workplaces() > 1 ? "MULTIPLE" : "SINGLE",
                        post.role().permissions(),
                        post.workplace().metadata().get("subscription_id"),
                        post.workplace().metadata().get("paper_id_enabled")));
    }

    Mono<CustomerLogin> ofCustomer(SignInOutcome.Started started) {
        Tokens tokens = requireNonNull(started.tokens());
        TenantContext tenant = started.signInContext().tenant();
        List<?> outlets = tenant.metadata().get("outlets") instanceof List<?> listed ? listed : List.of();
        return users.read(started.signInContext().context(), started.session().userId())
                .map(user -> {
                    String wanted = Preferences.of(user, Map.of()).preferredOutletId();
                    Object preferred = Stream.concat(
                                    outlets.stream()
                                            .filter(outlet -> outlet instanceof Map<?, ?> fields
                                                    && wanted != null
                                                    && wanted.equals(fields.get("id"))),
                                    outlets.stream())
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
                    return new CustomerLogin(
                            tokens.accessToken(),
                            requireNonNull(tokens.refresh()).token(),
                            BEARER,
                            tokens.expiresIn(),
                            new Customer(
                                    user.id(),
                                    user.profile().email(),
                                    user.profile().givenName(),
                                    user.profile().familyName(),
                                    user.profile().phone(),
                                    user.status().emailVerified(),
                                    user.status().phoneVerified()),
                            PortalTenant.of(tenant),
                            outlets,
                            preferred,
                            tenant.metadata().get("paper_id_enabled"));
                });
    }
}
