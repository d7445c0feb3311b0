package dev.gatebook.application.oauth.token;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.settings.UserField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which claims about a user each scope releases (OpenID Connect Core, section 5.4). */
public final class UserClaims {
    private record Claim(
            String name, UserField field, @Nullable Scope scope) {}

    private static final List<Claim> CLAIMS = Stream.concat(
                    ProfileField.keys().stream()
                            .map(key -> new Claim(key, Choice.parse(UserField.class, "field", key), Scope.PROFILE)),
                    Stream.of(
                            new Claim("preferred_username", UserField.USERNAME, Scope.PROFILE),
                            new Claim("email", UserField.EMAIL, Scope.EMAIL),
                            new Claim("email_verified", UserField.EMAIL_VERIFIED, Scope.EMAIL),
                            new Claim("phone_number", UserField.PHONE, Scope.PHONE),
                            new Claim("phone_number_verified", UserField.PHONE_VERIFIED, Scope.PHONE),
                            new Claim("attributes", UserField.ATTRIBUTES, null),
                            new Claim("app_metadata", UserField.APP_METADATA, null)))
            .toList();

    private UserClaims() {}

    public static List<String> names() {
        return Stream.concat(CLAIMS.stream().map(Claim::name), Stream.of("updated_at"))
                .toList();
    }

    public static Map<String, Object> forUserInfo(Account account, List<Scope> scopes) {
        return release(account, scopes, field -> false);
    }

    /** An ID token also carries the fields that the tenant lists in {@code id_token_claims}. */
    static Map<String, Object> forIdToken(Account account, List<Scope> scopes, Settings settings) {
        return release(account, scopes, field -> settings.lists(Setting.ID_TOKEN_CLAIMS, field));
    }

    /** The first name that the user signs in with and that the scopes release. */
    static Optional<Object> username(Account account, List<Scope> scopes) {
        Map<String, Object> released = forUserInfo(account, scopes);
        return Stream.of("preferred_username", "email", "phone_number")
                .filter(released::containsKey)
                .findFirst()
                .map(released::get);
    }

    private static Map<String, Object> release(Account account, List<Scope> scopes, Predicate<UserField> always) {
        Map<String, Object> claims = new LinkedHashMap<>();
        claims.put("sub", account.id().value());
        for (Claim claim : CLAIMS) {
            Object value = account.field(claim.field());
            if (value != null
                    && ((claim.scope() != null && scopes.contains(claim.scope())) || always.test(claim.field()))) {
                claims.put(claim.name(), value);
            }
        }
        if (scopes.contains(Scope.PROFILE)) {
            claims.put("updated_at", account.updatedAt().getEpochSecond());
        }
        return claims;
    }
}
