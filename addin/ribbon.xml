<?xml version="1.0" encoding="UTF-8"?>
<!-- The labels are in moorbook/excel/vba_phrases.py. The build fills the menu with the templates. -->
<customUI xmlns="http://schemas.microsoft.com/office/2009/07/customui">
  <ribbon>
    <tabs>
      <tab id="moorbook" label="moorbook">
        <group id="design" getLabel="MoorbookLabel">
          <menu id="new" imageMso="FileNew" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip"/>
          <button id="wind" tag="wind" imageMso="GetExternalDataFromText" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
          <button id="recalculate" tag="recalculate" imageMso="CalculateNow" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
          <button id="size" tag="size" imageMso="WhatIfAnalysisMenu" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
        </group>
        <group id="review" getLabel="MoorbookLabel">
          <button id="explain" tag="explain" imageMso="FormulaEvaluate" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
          <button id="check" tag="check" imageMso="ErrorChecking" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
        </group>
        <group id="deliver" getLabel="MoorbookLabel">
          <button id="report" tag="report" imageMso="ExportWord" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
          <button id="share" tag="share" imageMso="FileSaveAs" size="large" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
        </group>
        <group id="support" getLabel="MoorbookLabel">
          <button id="repair" tag="repair" imageMso="FileLinksToFiles" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
          <button id="selftest" tag="selftest" imageMso="AcceptInvitation" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
          <button id="help" tag="help" imageMso="Help" getLabel="MoorbookLabel" getSupertip="MoorbookTip" onAction="MoorbookPress"/>
        </group>
      </tab>
    </tabs>
  </ribbon>
</customUI>
