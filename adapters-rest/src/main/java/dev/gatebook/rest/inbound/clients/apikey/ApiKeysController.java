package dev.gatebook.rest.inbound.clients.apikey;

import dev.gatebook.application.clients.apikey.ApiKeyAdministration;
import dev.gatebook.application.clients.apikey.ApiKeyView;
import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.clients.apikey.ApiKeyEdit;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.rest.inbound.shared.envelope.Many;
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
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam(defaultValue = "250") int limit,
            @RequestParam @Nullable String type,
            @RequestParam(defaultValue = "false") boolean revoked) {
        return keys.list(
                        context.tenantId(),
                        type == null ? null : ApiKeyType.ofTenant(type),
                        revoked,
                        PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("api-keys:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<ApiKeyView> createApiKey(RequestContext context, @RequestBody ApiKeyAdministration.NewKey key) {
        return administration.create(context, key);
    }

    @RequiresScope("api-keys:read")
    @GetMapping("/{id}")
    Mono<ApiKeyView> readApiKey(RequestContext context, @PathVariable ApiKeyId id) {
        return administration.read(context, id);
    }

    @RequiresScope("api-keys:write")
    @PatchMapping("/{id}")
    Mono<ApiKeyView> editApiKey(RequestContext context, @PathVariable ApiKeyId id, @RequestBody ApiKeyEdit edit) {
        return administration.edit(context, id, edit);
    }

    @RequiresScope("api-keys:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeApiKey(RequestContext context, @PathVariable ApiKeyId id) {
        return administration.revoke(context, id);
    }

    @RequiresScope("api-keys:write")
    @PostMapping("/rotate")
    Mono<ApiKeyAdministration.Rotated> rotateApiKey(
            RequestContext context, @RequestBody ApiKeyAdministration.Rotation rotation) {
        return administration.rotate(context, rotation);
    }
}
