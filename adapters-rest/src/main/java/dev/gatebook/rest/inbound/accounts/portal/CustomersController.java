package dev.gatebook.rest.inbound.accounts.portal;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.accounts.customer.CustomerPreferences;
import dev.gatebook.application.accounts.customer.CustomerProfile;
import dev.gatebook.application.accounts.customer.Preferences;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/customers")
class CustomersController {
    private static final NavigableMap<Long, String> TIERS =
            new TreeMap<>(Map.of(Long.MIN_VALUE, "basic", 100L, "silver", 500L, "gold", 1000L, "platinum"));

    /** The figures of the tenant's own business come from the user's app_metadata. */
    record CustomerView(
            UserId id,
            @Nullable Email email,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable Phone phone,
            @Nullable Object dateOfBirth,
            @Nullable Object gender,
            boolean emailVerified,
            boolean phoneVerified,
            Preferences preferences,
            @Nullable Object loyaltyPoints,
            @Nullable Object membershipTier,
            @Nullable Object totalAppointments,
            @Nullable Object lastAppointmentDate,
            Instant createdAt) {}

    record ConsentView(
            @Nullable Boolean marketingConsent,
            @Nullable Boolean dataProcessingConsent,
            @Nullable Boolean analyticsConsent,
            Preferences.@Nullable Channels communicationPreferences,
            Instant lastUpdated,
            String message) {}

    private final CustomerProfile profile;
    private final CustomerPreferences preferences;
    private final UserDeletion deletion;

    CustomersController(CustomerProfile profile, CustomerPreferences preferences, UserDeletion deletion) {
        this.profile = profile;
        this.preferences = preferences;
        this.deletion = deletion;
    }

    @RequiresScope("me:read")
    @GetMapping("/profile")
    Mono<CustomerView> readCustomer(RequestContext context) {
        return profile.read(context).zipWith(preferences.read(context), (user, chosen) -> {
            Map<String, Object> business = user.profile().appMetadata();
            Object points = business.get("loyalty_points");
            Object tier = business.get("membership_tier");
            return new CustomerView(
                    user.id(),
                    user.profile().email(),
                    user.profile().givenName(),
                    user.profile().familyName(),
                    user.profile().phone(),
                    user.profile().attributes().get(CustomerProfile.BIRTH),
                    user.profile().attributes().get(CustomerProfile.GENDER),
                    user.status().emailVerified(),
                    user.status().phoneVerified(),
                    chosen,
                    points,
                    tier == null && points instanceof Number number
                            ? requireNonNull(TIERS.floorEntry(number.longValue()))
                                    .getValue()
                            : tier,
                    business.get("total_appointments"),
                    business.get("last_appointment_date"),
                    user.times().createdAt());
        });
    }

    @RequiresScope("me:write")
    @RequestMapping(
            path = "/profile",
            method = {RequestMethod.POST, RequestMethod.PUT})
    Mono<CustomerView> editCustomer(RequestContext context, @RequestBody CustomerProfile.ProfileEdit body) {
        return profile.edit(context, body).then(readCustomer(context));
    }

    @RequiresScope("me:read")
    @GetMapping("/preferences")
    Mono<Preferences> readPreferences(RequestContext context) {
        return preferences.read(context);
    }

    @RequiresScope("me:write")
    @PutMapping("/preferences")
    Mono<Preferences> editPreferences(RequestContext context, @RequestBody Preferences body) {
        return preferences.edit(context, body).then(preferences.read(context));
    }

    @RequiresScope("me:write")
    @PutMapping("/consent")
    Mono<ConsentView> editConsent(RequestContext context, @RequestBody CustomerPreferences.ConsentEdit body) {
        return preferences
                .consent(context, body)
                .flatMap(time -> preferences
                        .read(context)
                        .map(now -> new ConsentView(
                                now.marketingConsent(),
                                now.dataProcessingConsent(),
                                now.analyticsConsent(),
                                now.communicationPreferences(),
                                time,
                                "Consent preferences updated successfully")));
    }

    @RequiresScope("me:write")
    @DeleteMapping("/account")
    Mono<Done> eraseCustomer(RequestContext context) {
        return deletion.eraseOwn(context, CustomerProfile.customerOf(context))
                .thenReturn(Done.saying("Account deletion completed successfully."));
    }
}
