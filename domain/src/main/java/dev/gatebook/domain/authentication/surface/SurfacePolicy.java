package dev.gatebook.domain.authentication.surface;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Surface;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How sign-ins and tokens differ on one surface. Its adapter declares it, and hands it to the use cases.
 *
 * @param surface the name that is recorded in events and stored state, and that a tenant switches on or off
 * @param endsInBrowserSession a sign-in gives a cookie and no tokens, and its challenges are answered only by that browser
 * @param enrolsInAttempt a user who lacks a factor enrols one and goes on, also in a step-up. Elsewhere they get a link, and sign in again.
 * @param tenantChoosesMethods passkeys, codes and links work only where the tenant's settings offer them
 * @param hidesAccounts a request for a code never tells whether the account exists, whatever the tenant has set
 * @param stepUpNeedsSessionToken a step-up is answered only with its session's token. It has three tries, and then answers that they are used up.
 * @param refreshNeedsOfflineAccess only a grant with the scope {@code offline_access} gets a refresh token
 * @param keepsRefreshToken clients store no new refresh token, so none is rotated
 * @param refreshTokenNamesTenant a refresh may bring nothing but the token
 * @param issuesIdTokens the scope {@code openid} gives an ID token
 * @param addressesClient the application is always in an access token's audience
 * @param rolesThatKeepRefreshToken the acting roles whose refresh token is not rotated, where those of others are
 * @param sessionClaim the claim that names the session in the token of an acting role
 * @param signInGrant the grant that each sign-in counts as. An application needs it to refresh, in place of {@code offline_access}.
 * @param codeRefusals what a sign-in by one-time code answers when it fails
 */
public record SurfacePolicy(
        Surface surface,
        boolean endsInBrowserSession,
        boolean enrolsInAttempt,
        boolean tenantChoosesMethods,
        boolean hidesAccounts,
        boolean stepUpNeedsSessionToken,
        boolean refreshNeedsOfflineAccess,
        boolean keepsRefreshToken,
        boolean refreshTokenNamesTenant,
        boolean issuesIdTokens,
        boolean addressesClient,
        Set<ActingRole.Kind> rolesThatKeepRefreshToken,
        SessionClaim sessionClaim,
        @Nullable GrantType signInGrant,
        CodeRefusals codeRefusals) {

    public static Builder of(Surface surface) {
        return new Builder(surface);
    }

    /** Each flag is off until it is named. */
    public static final class Builder {
        private final Surface surface;
        private boolean endsInBrowserSession;
        private boolean enrolsInAttempt;
        private boolean tenantChoosesMethods;
        private boolean hidesAccounts;
        private boolean stepUpNeedsSessionToken;
        private boolean refreshNeedsOfflineAccess;
        private boolean keepsRefreshToken;
        private boolean refreshTokenNamesTenant;
        private boolean issuesIdTokens;
        private boolean addressesClient;
        private Set<ActingRole.Kind> rolesThatKeepRefreshToken = Set.of();
        private SessionClaim sessionClaim = SessionClaim.SNAKE_CASE;
        private @Nullable GrantType signInGrant;
        private CodeRefusals codeRefusals = CodeRefusals.USUAL;

        private Builder(Surface surface) {
            this.surface = surface;
        }

        public Builder endsInBrowserSession() {
            endsInBrowserSession = true;
            return this;
        }

        public Builder enrolsInAttempt() {
            enrolsInAttempt = true;
            return this;
        }

        public Builder tenantChoosesMethods() {
            tenantChoosesMethods = true;
            return this;
        }

        public Builder hidesAccounts() {
            hidesAccounts = true;
            return this;
        }

        public Builder stepUpNeedsSessionToken() {
            stepUpNeedsSessionToken = true;
            return this;
        }

        public Builder refreshNeedsOfflineAccess() {
            refreshNeedsOfflineAccess = true;
            return this;
        }

        public Builder keepsRefreshToken() {
            keepsRefreshToken = true;
            return this;
        }

        public Builder refreshTokenNamesTenant() {
            refreshTokenNamesTenant = true;
            return this;
        }

        public Builder issuesIdTokens() {
            issuesIdTokens = true;
            return this;
        }

        public Builder addressesClient() {
            addressesClient = true;
            return this;
        }

        public Builder keepsRefreshTokenOf(ActingRole.Kind... roles) {
            rolesThatKeepRefreshToken = Set.of(roles);
            return this;
        }

        public Builder sessionClaim(SessionClaim claim) {
            sessionClaim = claim;
            return this;
        }

        public Builder signInGrant(GrantType type) {
            signInGrant = type;
            return this;
        }

        public Builder codeRefusals(CodeRefusals refusals) {
            codeRefusals = refusals;
            return this;
        }

        public SurfacePolicy build() {
            return new SurfacePolicy(
                    surface,
                    endsInBrowserSession,
                    enrolsInAttempt,
                    tenantChoosesMethods,
                    hidesAccounts,
                    stepUpNeedsSessionToken,
                    refreshNeedsOfflineAccess,
                    keepsRefreshToken,
                    refreshTokenNamesTenant,
                    issuesIdTokens,
                    addressesClient,
                    rolesThatKeepRefreshToken,
                    sessionClaim,
                    signInGrant,
                    codeRefusals);
        }
    }
}
