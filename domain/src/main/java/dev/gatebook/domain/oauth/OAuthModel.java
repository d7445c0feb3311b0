package dev.gatebook.domain.oauth;

import dev.gatebook.domain.oauth.authorization.ConsentGranted;
import dev.gatebook.domain.oauth.authorization.ConsentRevoked;
import dev.gatebook.domain.oauth.device.DeviceDecided;
import dev.gatebook.domain.oauth.exchange.TokenExchanged;
import dev.gatebook.domain.oauth.saml.SamlSignOnEvent;
import dev.gatebook.domain.oauth.token.FamilyStarted;
import dev.gatebook.domain.oauth.token.RefreshFamily;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.oauth.token.TokenRefreshed;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.oauth.token.TokenReuseDetected;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

public final class OAuthModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                ConsentGranted.class,
                DeviceDecided.class,
                ConsentRevoked.class,
                SamlSignOnEvent.AssertionIssued.class,
                SamlSignOnEvent.RequestRefused.class,
                FamilyStarted.class,
                TokenExchanged.class,
                TokenIssued.class,
                TokenRefreshed.class,
                TokenRequestFailed.class,
                TokenReuseDetected.class,
                TokenRevoked.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(RefreshFamily.class);
    }
}
