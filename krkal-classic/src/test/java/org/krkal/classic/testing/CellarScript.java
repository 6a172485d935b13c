package org.krkal.classic.testing;

/** The script of {@link Cellar}, in Krkal C 2.0. */
final class CellarScript {
  static final String TEXT =
      """
      #head
      version CE11_A200_0000_0001
      #endhead

      objectname Board, Piece, Wall, Hero, Sensor, Flag, Door, Chest, Safe, Shelf, Scroll;
      voidname keyLeft, keyRight, Red, Blue, Chime;
      depend Piece << {Wall, Hero, Sensor, Chest};
      depend Sensor << {Flag, Door};
      depend Chest << Safe;

      int Pace edit {Editable};
      int Steps;
      Board Floor;

      // It has an entry for each object in each cell.
      object Board {
        int columns edit {Editable};
        objptra things;
        inta cells;

        constructor() { columns = 4; ::Open(); }
        lconstructor() { ::Open(); }

        void ::Open() {
          things = new objptra;
          cells = new inta;
          @RegisterMap(@eKCTctverce, -20, -20, columns * 40 - 20, 180, 0, 0, 40, 40, 40);
        }

        void direct Enter(objptr thing, inta list) {
          for (int i = 0; i < list->GetCount(); i += 3) {
            things[things->GetCount()] = thing;
            cells[cells->GetCount()] = list[i] * 100 + list[i + 1];
          }
        }

        void direct Leave(objptr thing) {
          for (int i = 0; i < things->GetCount(); i++) if (things[i] == thing) cells[i] = -1;
        }

        void @MPlaceObjToMap(objptr @Object, inta @CellsArray) { Enter(@Object, @CellsArray); }
        void @MRemoveObjFromMap(objptr @Object) { Leave(@Object); }

        void @MMoveObjInMap(objptr @Object, inta @KeepCellsArray, inta @PlaceCellsArray) {
          Leave(@Object);
          Enter(@Object, @KeepCellsArray);
          Enter(@Object, @PlaceCellsArray);
        }

        objptra @MGetObjects(inta @CellsArray, objptra @ObjectArray) {
          objptra found = @ObjectArray;
          if (!found) found = new objptra;
          found->SetCount(0);
          for (int i = 0; i < @CellsArray->GetCount(); i += 3) {
            for (int j = 0; j < cells->GetCount(); j++) {
              if (cells[j] != @CellsArray[i] * 100 + @CellsArray[i + 1]) continue;
              if (!@CheckTag(things[j])) found[found->GetCount()] = things[j];
              @SetTag(things[j]);
            }
          }
          for (int k = 0; k < found->GetCount(); k++) @ClearTag(found[k]);
          return found;
        }
      }

      object Piece {
        inherit int @ObjPosX edit {Editable}, @ObjPosY edit {Editable};
      }

      object Wall {
        edit {InMap}
        name @APicture edit {Editable};
      }

      object Hero {
        edit {InMap}
        int isWalking;

        void @MapPlaced() { ::Appear(); ::Walk() nextturn; }
        void @LoadGame() { ::Appear(); }
        void @MoveEnded() { isWalking = 0; Steps++; }

        void ::Appear() {
          @LogDebugInfo(0, @MnuAddItemO(this, keyRight), "menu item");
          @AddLight(@ObjPosX, @ObjPosY, 40, 200, 200, 100, 150);
        }

        void ::Walk() {
          int dx = 40 * (@IsKeyDown(keyRight) - @IsKeyDown(keyLeft));
          if (dx && !isWalking && !@IsObjInCollision(this, dx, 0, 0)) {
            isWalking = 1;
            @InitMoveTo(this, Pace, dx, 0);
          }
          ::Walk() nextturn;
        }
      }

      object Sensor {
        inherit char @CollisionCfg;
        inherit uconstructor() { @CollisionCfg = @eKCConeCell | @eKCCwall | @eKCCtriggerBit; }
      }

      object Flag {
        void @TriggerOn() { @PlaySound(Chime, @ObjPosX, @ObjPosY); @SaveTheGame(); }
      }

      object Door {
        void @TriggerOn() {
          @LogDebugInfo(0, Steps, "steps");
          @GameVictory();
          @TerminateKernel();
        }
      }

      // Its gold is in its stream, and that of a safe's lock in another.
      object Chest {
        inherit int gold;

        inherit constructor() { @LogDebugInfo(0, 0, "new chest"); }
        inherit lconstructor() { ::ReadGold(); }
        inherit void ::ReadGold() { gold = @LoadInt(); @LogDebugInfo(0, gold, "gold"); }
        inherit void @SaveGame() { @SaveInt(gold + 1); }
        inherit void @LoadGame() { @LogDebugInfo(0, @LoadInt(), "saved gold"); }
      }

      object Safe {
        int direct Digit() { return @LoadChar(); }

        lconstructor() {
          int lock = Digit();
          Chest::ReadGold();
          @LogDebugInfo(0, 10 * lock + Digit(), "lock");
        }
      }

      // It prints a variable of each type.
      object Shelf {
        char letter edit {Editable};
        double weight edit {Editable};
        name colour edit {Editable};
        objptr neighbour edit {Editable};
        inta counts edit {Editable}, absent edit {Editable};
        objptra friends edit {Editable};
        string[4] label edit {Editable};
        int grid[2][2] edit {LevelLoad};
        name shades[2] edit {LevelLoad};
        int secret;

        lconstructor() {
          @LogDebugInfo(letter, @round(weight * 100), label);
          @LogDebugInfo(colour == Red, typeof(neighbour) == Wall && @IsObjInMap(neighbour), "wall");
          @LogDebugInfo(counts->GetCount(), counts[1], "counts");
          @LogDebugInfo(absent == null, friends[0] == this && !friends[1], "friends");
          @LogDebugInfo(grid[1][0], shades[1] == Blue, "fixed");
          @LogDebugInfo(secret, !sender, "nobody");
        }
      }

      // It prints a stream with a value of each type.
      object Scroll {
        int pages edit {Editable};

        lconstructor() {
          string text;
          for (int i = 0; i < pages; i++) @LoadInt();
          @LogDebugInfo(@LoadChar(), 0, "char");
          @LogDebugInfo(0, @round(@LoadDouble() * 1000), "double");
          @LogDebugInfo(0, @LoadObjPtr() == Floor, "object");
          @LogDebugInfo(0, @LoadName() == Blue, "name");
          @LoadString(text);
          @LogDebugInfo(0, @SLGetPos(), text);
          inta ints = @LoadIntA();
          namea names = @LoadNameA();
          objptra objects = @LoadObjPtrA();
          @LogDebugInfo(ints[1], names[0] == @Everything && objects[0] == this, "arrays");
          @LogDebugInfo(@LoadCharA() == null, @SLEof(), "end");
          @LogDebugInfo(0, @LoadInt(), "beyond");
        }
      }
      """;

  private CellarScript() {}
}
