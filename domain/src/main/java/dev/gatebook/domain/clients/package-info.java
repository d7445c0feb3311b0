/** Applications and API keys, and how they prove who they are. */
@ContextApi({
    ApiKeyTerms.class,
    ApiKeyText.class,
    ApiKeyType.class,
    Application.class,
    ApplicationConfig.class,
    ApplicationState.class,
    ApplicationType.class,
    AuthMethod.class,
    CreateApplication.class,
    ExchangePolicy.class,
    GrantType.class,
    RevokeApiKey.class,
    SamlCertificate.class,
    SamlConfig.class,
    TokenLifetimes.class
})
@NullMarked
package dev.gatebook.domain.clients;

import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyText;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.ApplicationType;
import dev.gatebook.domain.clients.client.AuthMethod;
import dev.gatebook.domain.clients.client.CreateApplication;
import dev.gatebook.domain.clients.client.ExchangePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.clients.apikey.RevokeApiKey;
import dev.gatebook.domain.clients.client.SamlCertificate;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.clients.client.TokenLifetimes;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
