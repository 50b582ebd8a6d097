<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="rail" name="Railsched Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="rail" default-charset="UTF-8" describer="org.railsched.dsl.ui.files.RailContentDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.railsched.dsl.ui.editor" name="Railsched Editor" icon="icons/rail.png"
        class="org.railsched.dsl.ui.editor.RailEditor" extensions="rail" default="true"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.railsched.dsl.ui.rail"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.presentation">
      <part id="org.railsched.dsl.ui.editor"/>
    </actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.railsched.dsl.ui.editor.RailContentAssistProcessor" contentType="org.railsched.dsl.ui.rail"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider class="org.railsched.dsl.ui.editor.RailTextHover" contentType="org.railsched.dsl.ui.rail"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.railsched.dsl.ui.editor.RailQuickAssistProcessor" contentType="org.railsched.dsl.ui.rail" name="Railsched"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.railsched.dsl.ui.editor.Brackets" contentType="org.railsched.dsl.ui.rail"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.railsched.dsl.ui.editor.TypingAids" contentType="org.railsched.dsl.ui.rail"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.railsched.dsl.ui.references" label="Railsched References"
        class="org.railsched.dsl.ui.search.ReferencesPage" searchResultClass="org.railsched.dsl.ui.search.ReferenceResult"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.railsched.dsl.ui.files.WorkspaceStartup"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.railsched.dsl.ui.declarations" name="Railsched declaration"
        class="org.railsched.dsl.ui.editor.Declarations" targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.railsched.dsl.ui.resultHints" label="Railsched results" class="org.railsched.dsl.ui.editor.ResultHints">
      <enabledWhen>
        <with variable="editor">
          <instanceof value="org.railsched.dsl.ui.editor.RailEditor"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Railsched Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <!-- Its commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.railsched.dsl.ui.inEditor">
      <with variable="activeEditorId">
        <equals value="org.railsched.dsl.ui.editor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.railsched.dsl.ui.commands" name="Railsched"/>
    <command id="org.railsched.dsl.ui.check" name="Check Schedule" categoryId="org.railsched.dsl.ui.commands"
        description="Finds the values of the unknowns for which a schedule exists"/>
    <command id="org.railsched.dsl.ui.generate" name="Generate IMITATOR Model" categoryId="org.railsched.dsl.ui.commands"
        description="Writes the automata and the property beside the model"/>
    <command id="org.railsched.dsl.ui.whatIf" name="What If..." categoryId="org.railsched.dsl.ui.commands"
        description="Checks the schedule with parameters fixed, or for the best value of one"/>
    <command id="org.railsched.dsl.ui.analyse" name="Analyse Timetable..." categoryId="org.railsched.dsl.ui.commands"
        description="Gives the buffers and occupancy of the timetable, and what delays do to it"/>
    <command id="org.railsched.dsl.ui.stop" name="Stop the Check" categoryId="org.railsched.dsl.ui.commands"
        description="Ends the check or analysis that is running, with what it has proved"/>
    <command id="org.railsched.dsl.ui.showSchematic" name="Show Schematic" categoryId="org.railsched.dsl.ui.commands"
        description="Draws the track beside the text"/>
    <command id="org.railsched.dsl.ui.openDeclaration" name="Open Declaration" categoryId="org.railsched.dsl.ui.commands"
        description="Goes to where the name at the caret is declared"/>
    <command id="org.railsched.dsl.ui.rename" name="Rename..." categoryId="org.railsched.dsl.ui.commands"
        description="Renames the name at the caret in every file that uses it"/>
    <command id="org.railsched.dsl.ui.format" name="Format" categoryId="org.railsched.dsl.ui.commands"
        description="Lays the file out, keeping its comments"/>
    <command id="org.railsched.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.railsched.dsl.ui.commands"
        description="Comments the selected lines out, or in again"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.railsched.dsl.ui.check" icon="icons/check.png"/>
    <image commandId="org.railsched.dsl.ui.generate" icon="icons/generate.png"/>
    <image commandId="org.railsched.dsl.ui.whatIf" icon="icons/what-if.png"/>
    <image commandId="org.railsched.dsl.ui.analyse" icon="icons/analyse.png"/>
    <image commandId="org.railsched.dsl.ui.showSchematic" icon="icons/schematic.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.railsched.dsl.ui.check" class="org.railsched.dsl.ui.check.CheckSchedule">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.generate" class="org.railsched.dsl.ui.check.GenerateModel">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.whatIf" class="org.railsched.dsl.ui.check.WhatIfCheck">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.analyse" class="org.railsched.dsl.ui.check.AnalyseTimetable">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.stop" class="org.railsched.dsl.ui.check.StopCheck">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.showSchematic" class="org.railsched.dsl.ui.schematic.ShowSchematic">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.openDeclaration" class="org.railsched.dsl.ui.editor.Declarations$Open">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.railsched.dsl.ui.search.FindReferences">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.rename" class="org.railsched.dsl.ui.editor.Rename">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.format" class="org.railsched.dsl.ui.editor.Format">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
    <handler commandId="org.railsched.dsl.ui.toggleComment" class="org.railsched.dsl.ui.editor.ToggleComment">
      <activeWhen>
        <reference definitionId="org.railsched.dsl.ui.inEditor"/>
      </activeWhen>
    </handler>
  </extension>
  <!-- A context of its own, so that these keys win over those that other plug-ins give the generic editor. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.railsched.dsl.ui.editing" name="Editing Railsched Models" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.railsched.dsl.ui.check" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.railsched.dsl.ui.generate" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F9" commandId="org.railsched.dsl.ui.whatIf" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+F9" commandId="org.railsched.dsl.ui.analyse" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ESC" commandId="org.railsched.dsl.ui.stop" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F9" commandId="org.railsched.dsl.ui.showSchematic" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.railsched.dsl.ui.openDeclaration" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.railsched.dsl.ui.rename" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.railsched.dsl.ui.format" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.railsched.dsl.ui.toggleComment" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.railsched.dsl.ui.toggleComment" contextId="org.railsched.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.railsched.dsl.ui.toolbar" label="Railsched">
        <command commandId="org.railsched.dsl.ui.check">
          <visibleWhen>
            <reference definitionId="org.railsched.dsl.ui.inEditor"/>
          </visibleWhen>
        </command>
        <command commandId="org.railsched.dsl.ui.generate">
          <visibleWhen>
            <reference definitionId="org.railsched.dsl.ui.inEditor"/>
          </visibleWhen>
        </command>
        <command commandId="org.railsched.dsl.ui.whatIf">
          <visibleWhen>
            <reference definitionId="org.railsched.dsl.ui.inEditor"/>
          </visibleWhen>
        </command>
        <command commandId="org.railsched.dsl.ui.analyse">
          <visibleWhen>
            <reference definitionId="org.railsched.dsl.ui.inEditor"/>
          </visibleWhen>
        </command>
        <command commandId="org.railsched.dsl.ui.showSchematic">
          <visibleWhen>
            <reference definitionId="org.railsched.dsl.ui.inEditor"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <command commandId="org.railsched.dsl.ui.check">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.railsched.dsl.ui.generate">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.railsched.dsl.ui.whatIf">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.railsched.dsl.ui.analyse">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.railsched.dsl.ui.showSchematic">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.railsched.dsl.ui.openDeclaration">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.railsched.dsl.ui.format">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.railsched.dsl.ui.toggleComment">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
      <command commandId="org.railsched.dsl.ui.rename">
        <visibleWhen>
          <reference definitionId="org.railsched.dsl.ui.inEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The answer, and the settings -->
  <extension point="org.eclipse.ui.views">
    <category id="org.railsched.dsl.ui.views" name="Railsched"/>
    <view id="org.railsched.dsl.ui.schedule" name="Schedule" icon="icons/check.png" category="org.railsched.dsl.ui.views"
        class="org.railsched.dsl.ui.check.ScheduleView"/>
    <view id="org.railsched.dsl.ui.schematic" name="Schematic" icon="icons/schematic.png" category="org.railsched.dsl.ui.views"
        class="org.railsched.dsl.ui.schematic.SchematicView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.railsched.dsl.ui.schedule" relationship="stack" relative="org.eclipse.ui.views.ProblemView" visible="false"/>
      <view id="org.railsched.dsl.ui.schematic" relationship="right" relative="org.eclipse.ui.editorss" ratio="0.5" visible="false"/>
      <newWizardShortcut id="org.railsched.dsl.ui.newModel"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.railsched.dsl.ui.preferences" name="Railsched" class="org.railsched.dsl.ui.SettingsPage"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.railsched.dsl.ui.RailPreferences"/>
  </extension>

  <!-- New files -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.railsched.dsl.ui.wizards" name="Railsched"/>
    <wizard id="org.railsched.dsl.ui.newModel" name="Railsched Model" icon="icons/rail.png"
        category="org.railsched.dsl.ui.wizards" class="org.railsched.dsl.ui.wizard.NewModelWizard">
      <description>Start a .rail file from an example.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.railsched.dsl.ui.wizards" name="Railsched"/>
    <wizard id="org.railsched.dsl.ui.import" name="railML, OpenStreetMap, GTFS, Netzgrafik or Rolling Stock" icon="icons/rail.png"
        category="org.railsched.dsl.ui.wizards" class="org.railsched.dsl.ui.wizard.ImportWizard">
      <description>Convert a network, a timetable or rolling stock to a new .rail file.</description>
    </wizard>
  </extension>
</plugin>
