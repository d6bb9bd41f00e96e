import { type IParticle, ParticleContainer, Texture } from 'pixi.js';

const WHITE = 0xffffff;

/**
 * Sprites of one texture source, listed anew for each frame. Pixi draws particles with a far lighter shader than it
 * draws sprites, which is what keeps a full board smooth on a weak or absent GPU.
 */
export function createLayer() {
  const container = new ParticleContainer({
    dynamicProperties: { vertex: true, rotation: true, uvs: true, color: true },
  });
  const pool: IParticle[] = [];
  let used = 0;

  return {
    container,
    add(texture: Texture, x: number, y: number, rotation: number, scaleX: number, scaleY: number, alpha: number): void {
      pool[used] ??= { texture, x, y, rotation, scaleX, scaleY, anchorX: 0.5, anchorY: 0.5, color: 0 };
      const particle = pool[used]!;
      particle.texture = texture;
      particle.x = x;
      particle.y = y;
      particle.rotation = rotation;
      particle.scaleX = scaleX;
      particle.scaleY = scaleY;
      particle.color = ((alpha * 255) << 24) | WHITE;
      container.particleChildren[used++] = particle;
    },
    /** Makes what was added since the last call the layer's content. */
    commit(): void {
      container.particleChildren.length = used;
      container.texture = pool[0]?.texture ?? Texture.EMPTY;
      used = 0;
    },
  };
}
