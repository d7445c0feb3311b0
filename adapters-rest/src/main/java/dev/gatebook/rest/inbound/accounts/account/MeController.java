package dev.gatebook.rest.inbound.accounts.account;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.gatebook.application.accounts.account.EmailAddresses;
import dev.gatebook.application.accounts.account.OwnProfile;
import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.password.Passwords;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.inbound.authentication.surface.ManagementSurface;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;

@RestController
@RequestMapping("/api/v1/me")
class MeController {
    record PasswordChange(
            @Nullable Secret current, @Nullable Secret next) {}

    record NewAddress(@Nullable String newEmail) {}

    static final class FieldName extends ValueSerializer<ProfileField> {
        @Override
        public void serialize(ProfileField field, JsonGenerator json, SerializationContext context) {
            json.writeName(field.value());
        }
    }

    /** A user's own view leaves out what only a back end may see. */
    record Me(
            UserId id,
            @Nullable Email email,
            boolean emailVerified,
            @Nullable Phone phone,
            boolean phoneVerified,
            @Nullable Username username,

            @JsonAnyGetter @JsonSerialize(keyUsing = FieldName.class)
            Map<ProfileField, @Nullable String> details,

            Map<String, Object> attributes,
            Instant createdAt,
            Instant updatedAt) {
        static One<Me> of(UserView user) {
            return new One<>(new Me(
                    user.id(),
                    user.profile().email(),
                    user.status().emailVerified(),
                    user.profile().phone(),
                    user.status().phoneVerified(),
                    user.profile().username(),
                    ProfileField.each(user.profile()::detail),
                    user.profile().attributes(),
                    user.times().createdAt(),
                    user.times().updatedAt()));
        }
    }

    private final UserAdministration users;
    private final Passwords passwords;
    private final EmailAddresses addresses;

    MeController(UserAdministration users, Passwords passwords, EmailAddresses addresses) {
        this.users = users;
        this.passwords = passwords;
        this.addresses = addresses;
    }

    @RequiresScope("me:read")
    @GetMapping("/profile")
    Mono<One<Me>> readProfile(RequestContext context) {
        return users.read(context, context.caller().requireUser().userId()).map(Me::of);
    }

    @RequiresScope("me:write")
    @PatchMapping("/profile")
    Mono<One<Me>> editProfile(RequestContext context, @RequestBody Patch<OwnProfile> patch) {
        return users.editOwn(context, patch).map(Me::of);
    }

    @RequiresScope("me:write")
    @PostMapping("/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> changePassword(RequestContext context, @RequestBody PasswordChange change) {
        return passwords.changeOwn(context, ManagementSurface.POLICY, change.current(), change.next(), false);
    }

    @RequiresScope("me:write")
    @PostMapping("/email/change")
    Mono<One<EmailAddresses.PendingChange>> changeEmail(RequestContext context, @RequestBody NewAddress body) {
        return addresses.requestChange(context, body.newEmail()).map(One::new);
    }

    @RequiresScope("me:write")
    @PostMapping("/email/resend-verification")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> resendVerification(RequestContext context) {
        return addresses.resendVerification(context);
    }
}
