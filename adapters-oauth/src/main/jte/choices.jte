@import dev.gatebook.oauth.authentication.page.SignInExtras
@import dev.gatebook.oauth.authentication.page.PageStyle
@param PageStyle style
@param SignInExtras extras
@for(SignInExtras.Choice choice : extras.choices())
  <button type="submit" class="quiet" name="choice" value="${choice.value()}" formnovalidate>${style.say(choice.label())}</button>
@endfor
