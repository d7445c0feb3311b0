package dev.gatebook.domain.clients;

import dev.gatebook.domain.clients.apikey.ApiKey;
import dev.gatebook.domain.clients.apikey.ApiKeyCreated;
import dev.gatebook.domain.clients.apikey.ApiKeyRevoked;
import dev.gatebook.domain.clients.apikey.ApiKeyRotated;
import dev.gatebook.domain.clients.apikey.ApiKeyUpdated;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.clients.client.ApplicationCreated;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.clients.client.ApplicationDisabled;
import dev.gatebook.domain.clients.client.ApplicationEnabled;
import dev.gatebook.domain.clients.client.ApplicationUpdated;
import dev.gatebook.domain.clients.client.BulkOperation;
import dev.gatebook.domain.clients.client.SamlEvent;
import dev.gatebook.domain.clients.client.SamlKeys;
import dev.gatebook.domain.clients.client.SecretRotated;
import dev.gatebook.domain.clients.client.TokenSettingsUpdated;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

public final class ClientsModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                ApiKeyCreated.class,
                ApiKeyRevoked.class,
                ApiKeyRotated.class,
                ApiKeyUpdated.class,
                ApplicationCreated.class,
                ApplicationDeleted.class,
                ApplicationDisabled.class,
                ApplicationEnabled.class,
                ApplicationUpdated.class,
                BulkOperation.class,
                SecretRotated.class,
                TokenSettingsUpdated.class,
                SamlEvent.ConfigUpdated.class,
                SamlEvent.Issued.class,
                SamlEvent.Rotated.class,
                SamlEvent.Finalized.class,
                SamlEvent.Revoked.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(SamlKeys.class, ApiKey.class, Application.class);
    }
}
