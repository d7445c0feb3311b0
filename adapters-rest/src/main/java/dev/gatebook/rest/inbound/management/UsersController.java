package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.application.user.NewUser;
import dev.gatebook.application.user.UserFilter;
import dev.gatebook.application.user.UserRegistration;
import dev.gatebook.application.user.UserView;
import dev.gatebook.application.user.Users;
import dev.gatebook.domain.shared.UserId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/users")
class UsersController {
    static final Pattern IDS = PageRequest.idsWith(UserId.PREFIX);

    private final Users users;
    private final UserRegistration registration;

    UsersController(Users users, UserRegistration registration) {
        this.users = users;
        this.registration = registration;
    }

    @RequiresScope("users:read")
    @GetMapping
    Mono<Many<UserView>> listUsers(
            Call call,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam @Nullable String email,
            @RequestParam @Nullable String state,
            @RequestParam("created_after") @Nullable String createdAfter,
            @RequestParam("q") @Nullable String text) {
        return users.list(
                        call.tenantId(),
                        UserFilter.parse(email, state, createdAfter, text),
                        PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("users:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<UserView>> createUser(Call call, @RequestBody NewUser user) {
        return registration.create(call, user).map(One::new);
    }

    @RequiresScope("users:read")
    @GetMapping("/{id}")
    Mono<One<UserView>> readUser(Call call, @PathVariable UserId id) {
        return users.find(call.tenantId(), id)
                .switchIfEmpty(Mono.error(Users.NOT_FOUND))
                .map(One::new);
    }
}
