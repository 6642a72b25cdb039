import Link from 'next/link';
import type { ReactNode } from 'react';
import styles from './brand.module.css';

export function Brand(): ReactNode {
  return (
    <Link href="/" className={styles.brand}>
      <img src="/icon.svg" alt="" width={24} height={24} />
      Sotto
    </Link>
  );
}
