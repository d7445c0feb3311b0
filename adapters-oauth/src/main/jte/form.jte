@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.authentication.page.FormPage
@import dev.gatebook.domain.shared.value.Secret
@import java.util.Map
@param FormPage.Shown shown
!{FormPage page = shown.page();}
!{var style = page.form().style();}
@template.layout(title = page.title(), style = style, content = @`
  <p class="lead">${style.say(page.lead())}</p>
  @if(shown.problem() != null)
    <p id="problem" class="alert" role="alert">${style.sentence(shown.problem())}</p>
  @endif
  @if(shown.extras().totp() != null)
    <img class="qr" src="${shown.extras().totp().qrCode().value()}" alt="${style.say("totp.qr_code")}">
    <p class="hint">${style.say("totp.enter_key")} <code id="seed">${shown.extras().totp().secret().value()}</code></p>
  @endif
  @if(!shown.extras().codes().isEmpty())
    <ul class="backup-codes">
      @for(Secret code : shown.extras().codes())
        <li>${code.value()}</li>
      @endfor
    </ul>
  @endif
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    @for(FormPage.Field field : page.fields())
      !{boolean faulty = field.name().equals(shown.faulty());}
      <label for="${field.name()}">${style.say(field.label())}</label>
      <input id="${field.name()}" name="${field.name()}" type="${field.type()}" autocomplete="${field.autocomplete()}"
             value="${field.value()}" required="${field.required()}" inputmode="${field.inputMode()}"
             autofocus="${faulty || shown.faulty() == null && field.equals(page.fields().get(0))}"
             aria-describedby="${faulty ? "problem" : field.hint() == null ? null : field.name() + "-hint"}">
      @if(field.hint() != null)
        <p id="${field.name()}-hint" class="hint">${style.say(field.hint())}</p>
      @endif
    @endfor
    @template.captcha(style = style, widget = shown.extras().captcha())
    @if(shown.extras().ceremony() != null)
      @template.passkey(style = style, ceremony = shown.extras().ceremony(), label = page.button())
    @elseif(page.button() != null)
      <button type="submit">${style.say(page.button())}</button>
    @endif
    @template.choices(style = style, extras = shown.extras())
  </form>
  @for(Map.Entry<Text, String> link : page.links().entrySet())
    <p class="links"><a href="${link.getValue()}">${style.say(link.getKey())}</a></p>
  @endfor
`)
