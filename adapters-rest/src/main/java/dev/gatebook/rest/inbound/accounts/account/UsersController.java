package dev.gatebook.rest.inbound.accounts.account;

import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.accounts.password.PasswordRecovery;
import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.UserFilter;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.PastReads;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.SetHold;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/users")
class UsersController {

    private final Users users;
    private final UserRegistration registration;
    private final UserAdministration administration;
    private final UserDeletion deletion;
    private final PasswordRecovery recovery;
    private final PastReads past;

    UsersController(
            Users users,
            UserRegistration registration,
            UserAdministration administration,
            UserDeletion deletion,
            PasswordRecovery recovery,
            PastReads past) {
        this.past = past;
        this.users = users;
        this.registration = registration;
        this.administration = administration;
        this.deletion = deletion;
        this.recovery = recovery;
    }

    @RequiresScope("users:read")
    @GetMapping
    Mono<Many<UserView>> listUsers(
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam @Nullable String email,
            @RequestParam @Nullable String state,
            @RequestParam("created_after") @Nullable String createdAfter,
            @RequestParam("q") @Nullable String text) {
        return users.list(
                        context.tenantId(),
                        UserFilter.parse(email, state, createdAfter, text),
                        PageRequest.parse(cursor, limit, PageRequest.USER_IDS))
                .map(Many::of);
    }

    @RequiresScope("users:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<UserView>> createUser(RequestContext context, @RequestBody NewUser user) {
        return registration.create(context, user).map(One::new);
    }

    @RequiresScope("users:read")
    @GetMapping("/{id}")
    Mono<One<UserView>> readUser(
            RequestContext context, @PathVariable UserId id, @RequestParam("as_of") @Nullable String asOf) {
        return past.read(context, asOf, Subject.user(id), () -> administration.read(context, id))
                .map(One::new);
    }

    @RequiresScope("users:write")
    @PatchMapping("/{id}")
    Mono<One<UserView>> editUser(RequestContext context, @PathVariable UserId id, @RequestBody Patch<NewUser> patch) {
        return administration.edit(context, id, patch).map(One::new);
    }

    @RequiresScope("users:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteUser(
            RequestContext context,
            @PathVariable UserId id,
            @RequestParam(defaultValue = "normal") String mode,
            @RequestParam @Nullable String reason) {
        return deletion.delete(context, id, Choice.parse(DeletionMode.class, "mode", mode), reason);
    }

    @RequiresScope("users:write")
    @PostMapping("/{id}/disable")
    Mono<One<UserView>> disableUser(RequestContext context, @PathVariable UserId id) {
        return administration.disable(context, id).map(One::new);
    }

    @RequiresScope("users:write")
    @PostMapping("/{id}/enable")
    Mono<One<UserView>> enableUser(RequestContext context, @PathVariable UserId id) {
        return administration.enable(context, id).map(One::new);
    }

    @RequiresScope("users:write")
    @PostMapping("/{id}/unlock")
    Mono<One<UserView>> unlockUser(RequestContext context, @PathVariable UserId id) {
        return administration.unlock(context, id).map(One::new);
    }

    @RequiresScope("users:write")
    @PostMapping("/{id}/reset-password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> sendResetLink(RequestContext context, @PathVariable UserId id) {
        return recovery.sendLinkTo(context, id);
    }

    @RequiresScope("users:write")
    @PutMapping("/{id}/holds/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> placeHold(RequestContext context, @PathVariable UserId id, @PathVariable String name) {
        return administration.hold(context, new SetHold(id, name, true));
    }

    @RequiresScope("users:write")
    @DeleteMapping("/{id}/holds/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> releaseHold(RequestContext context, @PathVariable UserId id, @PathVariable String name) {
        return administration.hold(context, new SetHold(id, name, false));
    }
}
