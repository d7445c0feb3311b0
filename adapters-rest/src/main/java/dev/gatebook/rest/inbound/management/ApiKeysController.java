package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.ApiKeyAdministration;
import dev.gatebook.application.access.ApiKeyView;
import dev.gatebook.application.access.ApiKeys;
import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.access.ApiKeyEdit;
import dev.gatebook.domain.access.ApiKeyType;
import dev.gatebook.domain.shared.ApiKeyId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Outside {@code /api/v1}, one object has no envelope. */
@RestController
@RequestMapping("/v1/api-keys")
class ApiKeysController {
    private static final Pattern IDS = PageRequest.idsWith(ApiKeyId.PREFIX);

    private final ApiKeys keys;
    private final ApiKeyAdministration administration;

    ApiKeysController(ApiKeys keys, ApiKeyAdministration administration) {
        this.keys = keys;
        this.administration = administration;
    }

    @RequiresScope("api-keys:read")
    @GetMapping
    Mono<Many<ApiKeyView>> listApiKeys(
            Call call,
            @RequestParam @Nullable String cursor,
            @RequestParam(defaultValue = "250") int limit,
            @RequestParam @Nullable String type,
            @RequestParam(defaultValue = "false") boolean revoked) {
        return keys.list(
                        call.tenantId(),
                        type == null ? null : ApiKeyType.ofTenant(type),
                        revoked,
                        PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("api-keys:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<ApiKeyView> createApiKey(Call call, @RequestBody ApiKeyAdministration.NewKey key) {
        return administration.create(call, key);
    }

    @RequiresScope("api-keys:read")
    @GetMapping("/{id}")
    Mono<ApiKeyView> readApiKey(Call call, @PathVariable ApiKeyId id) {
        return administration.read(call, id);
    }

    @RequiresScope("api-keys:write")
    @PatchMapping("/{id}")
    Mono<ApiKeyView> editApiKey(Call call, @PathVariable ApiKeyId id, @RequestBody ApiKeyEdit edit) {
        return administration.edit(call, id, edit);
    }

    @RequiresScope("api-keys:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeApiKey(Call call, @PathVariable ApiKeyId id) {
        return administration.revoke(call, id);
    }

    @RequiresScope("api-keys:write")
    @PostMapping("/rotate")
    Mono<ApiKeyAdministration.Rotated> rotateApiKey(Call call, @RequestBody ApiKeyAdministration.Rotation rotation) {
        return administration.rotate(call, rotation);
    }
}
