<?xml version="1.0" encoding="utf-8"?>
<LevelIntro>
  <Language name="cs">
    <Text x1="25" y1="50" x2="75" y2="90">
      Stiskni <key name="_KSID_keyRight_CE11_A200_0000_0001" default="?"/>.<br/>
      Nebo <key name="unbound" default="F1"/>.
    </Text>
    <Image x1="0" y1="0" x2="50" y2="50" hAlign="2" vAlign="-1">$TEX$/gameMenu/MenuRamp.png</Image>
  </Language>
  <Language name="de">
    <Text>Die letzte</Text>
  </Language>
</LevelIntro>
