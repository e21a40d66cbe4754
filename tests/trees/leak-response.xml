<?xml version="1.0"?>
<opsa-mef>
  <define-initiating-event name="leak" event-tree="response"/>
  <define-event-tree name="response">
    <define-functional-event name="isolation"/>
    <define-sequence name="safe"/>
    <define-sequence name="cloud"><event-tree name="encounter"/></define-sequence>
    <initial-state>
      <collect-expression><parameter name="leaks"/></collect-expression>
      <fork functional-event="isolation">
        <path state="works">
          <collect-formula><not><gate name="not-isolated"/></not></collect-formula>
          <sequence name="safe"/>
        </path>
        <path state="fails"><rule name="isolation-fails"/><sequence name="cloud"/></path>
      </fork>
    </initial-state>
  </define-event-tree>
  <define-rule name="isolation-fails">
    <block><collect-formula><gate name="not-isolated"/></collect-formula></block>
    <set-house-event name="alarm-sounds"><constant value="false"/></set-house-event>
  </define-rule>
  <define-event-tree name="encounter">
    <define-functional-event name="source"/>
    <define-sequence name="ignition"/>
    <define-branch name="burns">
      <collect-formula><gate name="source-on"/></collect-formula>
      <sequence name="ignition"/>
    </define-branch>
    <initial-state>
      <fork functional-event="source">
        <path state="on"><branch name="burns"/></path>
        <path state="off">
          <collect-formula><not><gate name="source-on"/></not></collect-formula>
          <sequence name="safe"/>
        </path>
      </fork>
    </initial-state>
  </define-event-tree>
  <define-fault-tree name="protection">
    <define-gate name="not-isolated">
      <or>
        <basic-event name="valve"/>
        <and><basic-event name="sensor-a"/><basic-event name="sensor-b"/></and>
      </or>
    </define-gate>
    <define-gate name="source-on">
      <and><basic-event name="flame"/><not><house-event name="alarm-sounds"/></not></and>
    </define-gate>
    <define-CCF-group name="sensors" model="MGL">
      <members><basic-event name="sensor-a"/><basic-event name="sensor-b"/></members>
      <distribution>
        <periodic-test>
          <parameter name="sensor-rate"/><float value="4380"/><float value="0"/><system-mission-time/>
        </periodic-test>
      </distribution>
      <factors><factor level="2"><float value="0.1"/></factor></factors>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-house-event name="alarm-sounds"><constant value="true"/></define-house-event>
    <define-basic-event name="flame"><float value="0.01"/></define-basic-event>
    <define-basic-event name="valve">
      <GLM>
        <float value="0.001"/><parameter name="valve-rate"/><float value="0"/>
        <system-mission-time unit="years"/>
      </GLM>
    </define-basic-event>
    <define-parameter name="leaks" unit="years-1"><float value="0.002"/></define-parameter>
    <define-parameter name="sensor-rate" unit="fit"><float value="2000"/></define-parameter>
    <define-parameter name="valve-rate" unit="years-1"><float value="0.004"/></define-parameter>
  </model-data>
</opsa-mef>
