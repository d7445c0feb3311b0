package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.UniqueNames;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.directory.user.ContactClaimed;
import dev.gatebook.domain.directory.user.EditUser;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A customer's own details. What Gatebook has no field for is kept in their attributes. */
@ApplicationService
public final class CustomerProfile {
    public static final String BIRTH = "date_of_birth";
    public static final String GENDER = "gender";
    static final int MAX_NAME = 50;

    public record ProfileEdit(
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String phone,
            @Nullable String dateOfBirth,
            @Nullable String gender) {}

    private enum Gender implements Choice {
        MALE,
        FEMALE,
        OTHER,
        PREFER_NOT_TO_SAY
    }

    private final Ledger ledger;
    private final Users users;
    private final PrivilegeEscalationCheck escalationCheck;
    private final PhoneNumbers phones;
    private final ContactCodes codes;
    private final RateLimits limits;
    private final Clock clock;

    public CustomerProfile(
            Ledger ledger,
            Users users,
            PrivilegeEscalationCheck escalationCheck,
            PhoneNumbers phones,
            ContactCodes codes,
            RateLimits limits,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.escalationCheck = escalationCheck;
        this.phones = phones;
        this.codes = codes;
        this.limits = limits;
        this.clock = clock;
    }

    /** The accounts of staff are not the portal's to change. */
    public static UserId customerOf(RequestContext context) {
        if (context.tenant().slug().equals(Slug.SYSTEM)) {
            throw Refusal.forbidden("insufficient_scope", "This needs a customer's token.");
        }
        return context.caller().requireUser().userId();
    }

    public Mono<UserView> read(RequestContext context) {
        UserId user = customerOf(context);
        context.request().report().concernedPerson().set(Owner.user(user));
        return users.find(context.tenantId(), user).switchIfEmpty(Mono.error(User.NOT_FOUND));
    }

    /** A phone number is a way in, so one that is new or unverified needs step-up, and gets a code to verify it. */
    public Mono<Void> edit(RequestContext context, ProfileEdit edit) {
        UserId user = customerOf(context);
        if (edit.equals(new ProfileEdit(null, null, null, null, null))) {
            throw Refusal.malformed("invalid_request", "At least one field must be provided.");
        }
        Identifier phone = edit.phone() == null
                ? null
                : phones.contact(context.tenant(), ContactChannel.SMS, "phone", edit.phone());
        return users.require(context.tenantId(), user).flatMap(account -> {
            Identifier changed =
                    phone != null && !(account.profile().identifiers().contains(phone) && account.phoneVerified())
                            ? phone
                            : null;
            Patch<NewUser> checked = patchOf(account.profile(), edit, changed);
            Mono<Void> permitted = changed == null
                    ? Mono.empty()
                    : escalationCheck
                            .own(context)
                            .then(limits.byAddress(context, null))
                            .then(limits.message(context, changed));
            return permitted.then(ledger.run(context.origin(), transaction -> {
                // The full name is made of both parts, so the part that was not sent is read from the stream.
                Profile now = transaction
                        .decide(new EditUser(user, new Patch<>(checked.values(), Set.of()), null, null, false))
                        .before();
                UniqueNames.claim(
                        transaction,
                        transaction
                                .decide(new EditUser(user, patchOf(now, edit, changed), null, null, false))
                                .newIdentifiers());
                if (changed != null) {
                    transaction.require(
                            new SessionPrecondition.NotRevoked(
                                    context.caller().requireUser().sessionId()),
                            Session.ENDED);
                    transaction.record(new ContactClaimed(user, ContactChannel.SMS));
                    codes.send(transaction, context.tenant(), ContactCodes.Purpose.VERIFY, account, changed);
                }
            }));
        });
    }

    private Patch<NewUser> patchOf(Profile old, ProfileEdit edit, @Nullable Identifier phone) {
        String first =
                edit.firstName() == null ? old.givenName() : Input.line("first_name", edit.firstName(), MAX_NAME);
        String last = edit.lastName() == null ? old.familyName() : Input.line("last_name", edit.lastName(), MAX_NAME);
        Map<String, Object> attributes = new HashMap<>();
        Set<String> fields = new HashSet<>(Set.of("attributes"));
        if (edit.firstName() != null || edit.lastName() != null) {
            fields.addAll(Set.of("name", "given_name", "family_name"));
        }
        if (phone != null) {
            fields.add("phone");
        }
        if (edit.dateOfBirth() != null) {
            attributes.put(BIRTH, birthday(edit.dateOfBirth()));
        }
        if (edit.gender() != null) {
            attributes.put(
                    GENDER, Choice.parse(Gender.class, GENDER, edit.gender()).value());
        }
        String name = Stream.of(first, last).filter(Objects::nonNull).collect(Collectors.joining(" "));
        return new Patch<>(
                NewUser.of(new ProfileForm(
                        null, Value.textOf(phone), null, ProfileForm.names(name, first, last), attributes, null)),
                fields);
    }

    private String birthday(String text) {
        try {
            LocalDate day = LocalDate.parse(text);
            if (!day.isAfter(LocalDate.now(clock))
                    && day.isAfter(LocalDate.now(clock).minusYears(125))) {
                return day.toString();
            }
        } catch (DateTimeParseException notADate) {
            // Refused below.
        }
        throw Refusal.invalid(BIRTH, "must be a date of the last 125 years, such as 1990-05-15");
    }
}
